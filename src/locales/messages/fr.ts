// Model-written.
import type { Messages } from "../../core/locale/messages/index.js";

export const messages: Partial<Messages> = {
  // Reading text
  empty: "Saisissez une valeur.",
  tooLong: "Ce texte est trop long pour être une valeur.",
  tooLarge: "Ce nombre est trop grand ou trop petit pour être utilisé.",
  expectedNumber: "Commencez par un nombre, par exemple «\u00a0{example}\u00a0».",
  incomplete: "Il manque un nombre ici.",
  unexpected:
    "«\u00a0{text}\u00a0» n’a pas sa place ici. Saisissez une seule valeur, par exemple «\u00a0{example}\u00a0».",
  bracket: "Une parenthèse n’est pas fermée.",
  range:
    "Saisissez une seule valeur, pas un intervalle. Pour soustraire, entourez le signe moins d’espaces.",
  parts: "Donnez une unité à chaque nombre et séparez les parties par une espace.",
  feetAndInches:
    "Il peut s’agir de pieds et de pouces, ou d’une soustraction. Retirez le tiret ou écrivez les unités en lettres.",
  mixedSum: "Donnez une unité à chaque nombre de la somme.",
  unitProduct: "Multipliez ou divisez par un nombre sans unité.",
  singleValue: "Saisissez ici une seule valeur, par exemple «\u00a0{example}\u00a0».",
  invalidNumber:
    "«\u00a0{text}\u00a0» n’est pas un nombre valide. Vérifiez les virgules et les points.",
  invalidFraction: "«\u00a0{text}\u00a0» n’est pas une fraction valide.",
  invalidClock:
    "«\u00a0{text}\u00a0» n’est pas une durée valide. Les minutes et les secondes vont de 00 à 59.",
  divisionByZero: "La division par zéro est impossible.",
  fractionOfBit: "Un bit est indivisible. Saisissez un nombre entier de bits.",
  ambiguousNumber:
    "«\u00a0{text}\u00a0» peut signifier {whole} ou {decimal}. Saisissez le nombre voulu.",
  missingUnit: "Ajoutez une unité (par exemple {units}).",
  unknownUnit:
    "«\u00a0{text}\u00a0» n’est pas une unité connue. Essayez-en une autre (par exemple {units}).",
  misspelledUnit:
    "«\u00a0{text}\u00a0» n’est pas une unité connue. Vouliez-vous dire {units}\u00a0?",
  ambiguousUnit: "«\u00a0{text}\u00a0» a plusieurs sens. Voulez-vous dire {units}\u00a0?",
  vagueUnit:
    "«\u00a0{text}\u00a0» peut désigner plusieurs unités. Écrivez l’unité en toutes lettres.",
  wrongQuantity:
    "«\u00a0{text}\u00a0» est une unité de la grandeur «\u00a0{found}\u00a0». Utilisez une unité de la grandeur «\u00a0{needed}\u00a0» (par exemple {units}).",
  unitNotAllowed:
    "L’unité «\u00a0{text}\u00a0» n’est pas acceptée ici. Utilisez {units} à la place.",

  // The field
  required: "Saisissez une valeur.",
  tooLow: "Saisissez {limit} ou plus.",
  tooHigh: "Saisissez {limit} ou moins.",
  belowAbsoluteZero: "Rien n’est plus froid que le zéro absolu ({limit}).",
  noFiniteValue: "La valeur {value} ne peut pas être exprimée en {unit}.",
  unit: "Unité",
  unitOf: "{label}\u00a0: unité",
  commonUnits: "Unités courantes",
  otherUnits: "Autres unités",
};

// Model-written.
import type { Messages } from "../../core/locale/messages/index.js";

export const messages: Partial<Messages> = {
  // Reading text
  empty: "Escribe un valor.",
  tooLong: "Este texto es demasiado largo para ser un valor.",
  tooLarge: "Este número es demasiado grande o demasiado pequeño.",
  expectedNumber: "Empieza por un número, por ejemplo «{example}».",
  incomplete: "Aquí falta un número.",
  unexpected: "«{text}» no encaja aquí. Escribe un solo valor, por ejemplo «{example}».",
  bracket: "Falta cerrar un paréntesis.",
  range:
    "Escribe un solo valor, no un intervalo. Para restar, pon espacios a ambos lados del signo menos.",
  parts: "Pon una unidad a cada número y separa las partes con un espacio.",
  feetAndInches:
    "Pueden ser pies y pulgadas, o una resta. Quita el guion o escribe las unidades con letras.",
  mixedSum: "Pon una unidad a cada número de la suma.",
  unitProduct: "Multiplica o divide por un número sin unidad.",
  singleValue: "Escribe aquí un solo valor, por ejemplo «{example}».",
  invalidNumber: "«{text}» no es un número válido. Revisa las comas y los puntos.",
  invalidFraction: "«{text}» no es una fracción válida.",
  invalidClock: "«{text}» no es un tiempo válido. Los minutos y los segundos van de 00 a 59.",
  divisionByZero: "No se puede dividir entre cero.",
  fractionOfBit: "Un bit no se puede dividir. Escribe un número entero de bits.",
  ambiguousNumber: "«{text}» puede ser {whole} o {decimal}. Escribe el número que quieres decir.",
  missingUnit: "Añade una unidad (por ejemplo, {units}).",
  unknownUnit: "«{text}» no es una unidad conocida. Prueba con otra (por ejemplo, {units}).",
  misspelledUnit: "«{text}» no es una unidad conocida. ¿Querías decir {units}?",
  ambiguousUnit: "«{text}» tiene varios significados. ¿Quieres decir {units}?",
  vagueUnit: "«{text}» puede ser más de una unidad. Escribe su nombre completo.",
  wrongQuantity:
    "«{text}» es una unidad de «{found}». Usa una unidad de «{needed}» (por ejemplo, {units}).",
  unitNotAllowed: "Aquí no se puede usar «{text}». Usa {units} en su lugar.",

  // The field
  required: "Escribe un valor.",
  tooLow: "Escribe {limit} o más.",
  tooHigh: "Escribe {limit} o menos.",
  belowAbsoluteZero: "No hay nada más frío que el cero absoluto ({limit}).",
  noFiniteValue: "El valor {value} no se puede expresar en {unit}.",
  unit: "Unidad",
  unitOf: "{label}: unidad",
  commonUnits: "Unidades habituales",
  otherUnits: "Más unidades",
};

// Model-written.
import type { Messages } from "../../core/locale/messages/index.js";

export const messages: Partial<Messages> = {
  // Reading text
  empty: "Geben Sie einen Wert ein.",
  tooLong: "Diese Eingabe ist zu lang für einen Wert.",
  tooLarge: "Diese Zahl ist zu groß oder zu klein, um damit zu rechnen.",
  expectedNumber: "Beginnen Sie mit einer Zahl, zum Beispiel „{example}“.",
  incomplete: "Hier fehlt eine Zahl.",
  unexpected:
    "„{text}“ passt hier nicht. Geben Sie einen einzelnen Wert ein, zum Beispiel „{example}“.",
  bracket: "Eine Klammer ist nicht geschlossen.",
  range:
    "Geben Sie einen einzelnen Wert ein, keinen Bereich. Zum Subtrahieren setzen Sie Leerzeichen um das Minuszeichen.",
  parts: "Geben Sie zu jeder Zahl eine Einheit an und trennen Sie die Teile mit Leerzeichen.",
  feetAndInches:
    "Das können Fuß und Zoll sein oder eine Subtraktion. Lassen Sie den Strich weg oder schreiben Sie die Einheiten in Buchstaben.",
  mixedSum: "Geben Sie zu jeder Zahl der Summe eine Einheit an.",
  unitProduct: "Faktor und Teiler müssen Zahlen ohne Einheit sein.",
  singleValue: "Geben Sie hier einen einzelnen Wert ein, zum Beispiel „{example}“.",
  invalidNumber: "„{text}“ ist keine gültige Zahl. Prüfen Sie Kommas und Punkte.",
  invalidFraction: "„{text}“ ist kein gültiger Bruch.",
  invalidClock: "„{text}“ ist keine gültige Zeitangabe. Minuten und Sekunden gehen von 00 bis 59.",
  divisionByZero: "Durch null kann nicht geteilt werden.",
  fractionOfBit: "Ein Bit ist nicht teilbar. Geben Sie eine ganze Zahl von Bits ein.",
  ambiguousNumber:
    "„{text}“ kann {whole} oder {decimal} bedeuten. Geben Sie die gemeinte Zahl ein.",
  missingUnit: "Ergänzen Sie eine Einheit (zum Beispiel {units}).",
  unknownUnit:
    "„{text}“ ist keine bekannte Einheit. Versuchen Sie eine andere (zum Beispiel {units}).",
  misspelledUnit: "„{text}“ ist keine bekannte Einheit. Meinten Sie {units}?",
  ambiguousUnit: "„{text}“ ist mehrdeutig. Meinen Sie {units}?",
  vagueUnit: "„{text}“ kann mehrere Einheiten bedeuten. Schreiben Sie die Einheit aus.",
  wrongQuantity:
    "„{text}“ ist eine Einheit der Größe „{found}“. Verwenden Sie eine Einheit der Größe „{needed}“ (zum Beispiel {units}).",
  unitNotAllowed: "„{text}“ kann hier nicht verwendet werden. Geben Sie {units} an.",

  // The field
  required: "Geben Sie einen Wert ein.",
  tooLow: "Geben Sie mindestens {limit} ein.",
  tooHigh: "Geben Sie höchstens {limit} ein.",
  belowAbsoluteZero: "Nichts ist kälter als der absolute Nullpunkt ({limit}).",
  noFiniteValue: "Der Wert {value} lässt sich nicht in der Einheit {unit} ausdrücken.",
  unit: "Einheit",
  unitOf: "{label}: Einheit",
  commonUnits: "Gebräuchliche Einheiten",
  otherUnits: "Weitere Einheiten",
};

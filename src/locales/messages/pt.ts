// Model-written.
import type { Messages } from "../../core/locale/messages/index.js";

export const messages: Partial<Messages> = {
  // Reading text
  empty: "Digite um valor.",
  tooLong: "Este texto é longo demais para ser um valor.",
  tooLarge: "Este número é grande ou pequeno demais.",
  expectedNumber: "Comece com um número, por exemplo “{example}”.",
  incomplete: "Falta um número aqui.",
  unexpected: "“{text}” não cabe aqui. Digite um único valor, por exemplo “{example}”.",
  bracket: "Falta fechar um parêntese.",
  range:
    "Digite um único valor, não um intervalo. Para subtrair, ponha espaços antes e depois do sinal de menos.",
  parts: "Dê uma unidade a cada número e separe as partes com um espaço.",
  feetAndInches:
    "Podem ser pés e polegadas, ou uma subtração. Tire o traço ou escreva as unidades com letras.",
  mixedSum: "Dê uma unidade a cada número da soma.",
  unitProduct: "Multiplique ou divida por um número sem unidade.",
  singleValue: "Digite aqui um único valor, por exemplo “{example}”.",
  invalidNumber: "“{text}” não é um número válido. Verifique as vírgulas e os pontos.",
  invalidFraction: "“{text}” não é uma fração válida.",
  invalidClock: "“{text}” não é um tempo válido. Os minutos e os segundos vão de 00 a 59.",
  divisionByZero: "Não é possível dividir por zero.",
  fractionOfBit: "Um bit não pode ser dividido. Digite um número inteiro de bits.",
  ambiguousNumber: "“{text}” pode ser {whole} ou {decimal}. Digite o número desejado.",
  missingUnit: "Acrescente uma unidade (por exemplo, {units}).",
  unknownUnit: "“{text}” não é uma unidade conhecida. Tente outra (por exemplo, {units}).",
  misspelledUnit: "“{text}” não é uma unidade conhecida. Você quis dizer {units}?",
  ambiguousUnit: "“{text}” tem mais de um significado. Você quer dizer {units}?",
  vagueUnit: "“{text}” pode ser mais de uma unidade. Escreva a unidade por extenso.",
  wrongQuantity:
    "“{text}” é uma unidade de “{found}”. Use uma unidade de “{needed}” (por exemplo, {units}).",
  unitNotAllowed: "Não é possível usar “{text}” aqui. Use {units} no lugar.",

  // The field
  required: "Digite um valor.",
  tooLow: "Digite {limit} ou mais.",
  tooHigh: "Digite {limit} ou menos.",
  belowAbsoluteZero: "Nada é mais frio que o zero absoluto ({limit}).",
  noFiniteValue: "O valor {value} não pode ser expresso em {unit}.",
  unit: "Unidade",
  unitOf: "{label}: unidade",
  commonUnits: "Unidades comuns",
  otherUnits: "Mais unidades",
};

// Model-written.
import type { Messages } from "../../core/locale/messages/index.js";

export const messages: Partial<Messages> = {
  // Reading text
  empty: "値を入力してください。",
  tooLong: "入力が長すぎます。",
  tooLarge: "この数は大きすぎるか小さすぎるため、扱えません。",
  expectedNumber: "「{example}」のように、数字から入力してください。",
  incomplete: "数字が足りません。",
  unexpected: "「{text}」はここでは使えません。「{example}」のように、値を1つ入力してください。",
  bracket: "かっこが閉じられていません。",
  range:
    "範囲ではなく、値を1つ入力してください。引き算の場合は、マイナス記号の前後にスペースを入れてください。",
  parts: "それぞれの数字に単位を付け、間にスペースを入れてください。",
  feetAndInches:
    "フィートとインチの意味にも、引き算にも読めます。ハイフンを省くか、単位を文字で入力してください。",
  mixedSum: "式の中のすべての数字に単位を付けてください。",
  unitProduct: "掛ける数や割る数には、単位を付けないでください。",
  singleValue: "ここには「{example}」のように、値を1つだけ入力してください。",
  invalidNumber: "「{text}」は正しい数値ではありません。カンマと小数点を確認してください。",
  invalidFraction: "「{text}」は正しい分数ではありません。",
  invalidClock: "「{text}」は正しい時間ではありません。分と秒は00から59までです。",
  divisionByZero: "0で割ることはできません。",
  fractionOfBit: "ビットは分割できません。ビット数は整数で入力してください。",
  ambiguousNumber:
    "「{text}」は {whole} とも {decimal} とも読めます。意図するほうを入力してください。",
  missingUnit: "単位を付けてください（例：{units}）。",
  unknownUnit: "「{text}」という単位は認識できません。{units}をお試しください。",
  misspelledUnit: "「{text}」という単位は認識できません。{units}のことですか？",
  ambiguousUnit: "「{text}」は{units}の意味に読めます。どれですか？",
  vagueUnit: "「{text}」に当てはまる単位が複数あります。単位を省略せずに入力してください。",
  wrongQuantity: "「{text}」は{found}の単位です。{needed}の単位を使ってください（例：{units}）。",
  unitNotAllowed: "「{text}」はここでは使えません。{units}を使ってください。",

  // The field
  required: "値を入力してください。",
  tooLow: "{limit} 以上の値を入力してください。",
  tooHigh: "{limit} 以下の値を入力してください。",
  belowAbsoluteZero: "絶対零度（{limit}）より低い温度はありません。",
  noFiniteValue: "{value} は {unit} では表せません。",
  unit: "単位",
  unitOf: "{label}の単位",
  commonUnits: "よく使う単位",
  otherUnits: "その他の単位",
};

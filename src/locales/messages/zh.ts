// Model-written.
import type { Messages } from "../../core/locale/messages/index.js";

export const messages: Partial<Messages> = {
  // Reading text
  empty: "请输入数值。",
  tooLong: "输入的内容太长。",
  tooLarge: "这个数太大或太小，无法处理。",
  expectedNumber: "请以数字开头，例如“{example}”。",
  incomplete: "这里缺少一个数字。",
  unexpected: "这里不能使用“{text}”。请输入一个值，例如“{example}”。",
  bracket: "有括号未闭合。",
  range: "请输入一个值，而不是范围。如需相减，请在减号两边加空格。",
  parts: "请为每个数字加上单位，并用空格隔开各部分。",
  feetAndInches: "这可能是英尺和英寸，也可能是减法。请去掉横线，或用文字写出单位。",
  mixedSum: "请为算式中的每个数字加上单位。",
  unitProduct: "只能乘以或除以不带单位的数字。",
  singleValue: "这里只能输入一个值，例如“{example}”。",
  invalidNumber: "“{text}”不是有效的数字。请检查逗号和小数点。",
  invalidFraction: "“{text}”不是有效的分数。",
  invalidClock: "“{text}”不是有效的时间。分和秒应在 00 到 59 之间。",
  divisionByZero: "除数不能为零。",
  fractionOfBit: "比特不能再分。请输入整数个比特。",
  ambiguousNumber: "“{text}”可能是 {whole}，也可能是 {decimal}。请输入您要的数。",
  missingUnit: "请加上单位，例如{units}。",
  unknownUnit: "无法识别单位“{text}”。请尝试{units}。",
  misspelledUnit: "无法识别单位“{text}”。您是指{units}吗？",
  ambiguousUnit: "“{text}”可能指{units}。您指的是哪一个？",
  vagueUnit: "“{text}”可能指多个单位。请写出单位的全称。",
  wrongQuantity: "“{text}”是{found}的单位。请使用{needed}的单位，例如{units}。",
  unitNotAllowed: "这里不能使用“{text}”。请使用{units}。",

  // The field
  required: "请输入数值。",
  tooLow: "请输入不小于 {limit} 的值。",
  tooHigh: "请输入不大于 {limit} 的值。",
  belowAbsoluteZero: "温度不能低于绝对零度（{limit}）。",
  noFiniteValue: "{value} 无法用 {unit} 表示。",
  unit: "单位",
  unitOf: "{label}的单位",
  commonUnits: "常用单位",
  otherUnits: "更多单位",
};

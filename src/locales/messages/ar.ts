// Model-written. U+2068 and U+2069 keep a value such as "-5 °C" in its own direction.
import type { Messages } from "../../core/locale/messages/index.js";

export const messages: Partial<Messages> = {
  // Reading text
  empty: "أدخل قيمة.",
  tooLong: "هذا النص أطول من أن يكون قيمة.",
  tooLarge: "هذا العدد أكبر أو أصغر من أن يمكن استخدامه.",
  expectedNumber: "ابدأ بعدد، مثل «\u2068{example}\u2069».",
  incomplete: "ينقص عدد هنا.",
  unexpected:
    "لا مكان هنا للنص «\u2068{text}\u2069». أدخل قيمة واحدة، مثل «\u2068{example}\u2069».",
  bracket: "يوجد قوس غير مغلق.",
  range: "أدخل قيمة واحدة لا نطاقًا. للطرح، ضع مسافة قبل علامة الطرح وبعدها.",
  parts: "اكتب وحدة لكل عدد، وافصل بين الأجزاء بمسافة.",
  feetAndInches: "قد يكون المقصود أقدامًا وبوصات أو عملية طرح. احذف الشرطة أو اكتب الوحدات بالحروف.",
  mixedSum: "اكتب وحدة لكل عدد في المجموع.",
  unitProduct: "اضرب في عدد بلا وحدة أو اقسم عليه.",
  singleValue: "أدخل هنا قيمة واحدة، مثل «\u2068{example}\u2069».",
  invalidNumber: "«\u2068{text}\u2069» ليس عددًا صالحًا. تحقق من الفواصل والنقاط.",
  invalidFraction: "«\u2068{text}\u2069» ليس كسرًا صالحًا.",
  invalidClock: "«\u2068{text}\u2069» ليس وقتًا صالحًا. تتراوح الدقائق والثواني بين 00 و59.",
  divisionByZero: "لا يمكن القسمة على صفر.",
  fractionOfBit: "لا يمكن تجزئة البت. أدخل عددًا صحيحًا من البتات.",
  ambiguousNumber:
    "قد يعني «\u2068{text}\u2069» العدد {whole} أو {decimal}. اكتب العدد الذي تقصده.",
  missingUnit: "أضف وحدة، مثل {units}.",
  unknownUnit: "الوحدة «\u2068{text}\u2069» غير معروفة. جرّب {units}.",
  misspelledUnit: "الوحدة «\u2068{text}\u2069» غير معروفة. هل تقصد {units}؟",
  ambiguousUnit: "للنص «\u2068{text}\u2069» أكثر من معنى. هل تقصد {units}؟",
  vagueUnit: "قد يعني النص «\u2068{text}\u2069» أكثر من وحدة. اكتب اسم الوحدة كاملًا.",
  wrongQuantity:
    "«\u2068{text}\u2069» وحدة لقياس {found}. استخدم وحدة لقياس {needed}، مثل {units}.",
  unitNotAllowed: "لا يمكن استخدام «\u2068{text}\u2069» هنا. استخدم {units}.",

  // The field
  required: "أدخل قيمة.",
  tooLow: "أدخل \u2068{limit}\u2069 أو أكثر.",
  tooHigh: "أدخل \u2068{limit}\u2069 أو أقل.",
  belowAbsoluteZero: "لا شيء أبرد من الصفر المطلق (\u2068{limit}\u2069).",
  noFiniteValue: "لا يمكن التعبير عن \u2068{value}\u2069 بوحدة \u2068{unit}\u2069.",
  unit: "الوحدة",
  unitOf: "{label}: الوحدة",
  commonUnits: "وحدات شائعة",
  otherUnits: "وحدات أخرى",
};

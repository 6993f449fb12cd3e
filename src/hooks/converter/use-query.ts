"use client";

import { useEffect, useState } from "react";
import { writeQuantity } from "../../core/format/write.js";
import { converterMessages } from "../../core/locale/messages/converter.js";
import { fieldMessages } from "../../core/locale/messages/field.js";
import { quantityLabel, translate } from "../../core/locale/translations.js";
import { partsOf } from "../../core/model/mixed-unit.js";
import type { QuantityInfo } from "../../core/model/quantity-info.js";
import type { Quantity } from "../../core/model/quantity.js";
import { hasFormIn } from "../../core/schema/limits.js";
import type { Environment } from "../context.js";
import { PAUSE_MS } from "../delays.js";
import { formatIn } from "../format-in.js";
import { describeUnit } from "../unit-choice.js";
import { isWrittenExactly } from "./exactness.js";
import { readQuery, type QueryReading, type QueryResult } from "./read-query.js";
import { startingUnits } from "./starting-units.js";
import type { Conversion } from "./state.js";
import type { ConverterQuery } from "./types.js";

const write = (value: Quantity, unit: string, environment: Environment, isLong = false) =>
  writeQuantity(value, partsOf(value.info, unit), {
    ...formatIn(value, unit, environment),
    unitDisplay: isLong ? "long" : "short",
  });

function answerOf({ info, value, from, to }: QueryReading, environment: Environment): string {
  const source = write(value, from, environment);
  if (!hasFormIn(value, to)) {
    const values = { value: source, unit: describeUnit(info, to, environment).symbol };
    return translate(fieldMessages, environment.translations, "noFiniteValue", values);
  }
  const isExact = [from, to].every((unit) =>
    isWrittenExactly(value, unit, formatIn(value, unit, environment)),
  );
  return `${source} ${isExact ? "=" : "≈"} ${write(value, to, environment)}`;
}

function labelOf(reading: QueryReading, all: readonly QueryReading[], environment: Environment) {
  const { info, from, to, hasTarget } = reading;
  const { translations } = environment;
  const value = write(reading.value, from, environment, true);
  const unit = describeUnit(info, to, environment).label;
  const choice = hasTarget
    ? translate(converterMessages, translations, "converterChoice", { value, unit })
    : value;
  if (all.every((other) => other.info === info)) return choice;
  const quantity = quantityLabel(info, translations);
  return translate(converterMessages, translations, "converterChoiceOf", { choice, quantity });
}

/** A line that this converter can read, in the user's language. */
function exampleFor(info: QuantityInfo, environment: Environment): string {
  const isHeight = info.mixedUnits.includes("Foot+Inch") && info.unitNames.includes("Centimeter");
  const [from, to] = isHeight ? ["Foot+Inch", "Centimeter"] : startingUnits(info);
  const value = info.from(isHeight ? 5.25 : 5, partsOf(info, from)[0].name);
  const { symbol, label } = describeUnit(info, to, environment);
  // A plain number has no unit to name.
  if (info.units.every((unit) => !unit.symbol)) return write(value, from, environment);
  return translate(converterMessages, environment.translations, "converterExample", {
    value: write(value, from, environment),
    unit: symbol || label,
  });
}

/** The converter's line. A whole conversion applies as it is typed, and a value alone on Enter. */
export function useQuery(
  info: QuantityInfo,
  offered: readonly QuantityInfo[],
  environment: Environment,
  apply: (conversion: Conversion) => void,
): ConverterQuery {
  const [line, setLine] = useState<QueryResult & { text: string }>({ text: "", readings: [] });
  const [isSettled, setSettled] = useState(false);
  const { text, readings, problem } = line;

  useEffect(() => {
    if (isSettled || !text) return;
    const timer = setTimeout(setSettled, PAUSE_MS, true);
    return () => clearTimeout(timer);
  }, [isSettled, text]);

  function read(typed: string, isFinished: boolean) {
    const result = readQuery(typed, offered, environment);
    const [only, another] = result.readings;
    setLine({ ...result, text: typed });
    setSettled(isFinished);
    if (only && !another && (isFinished || only.hasTarget)) apply(only);
  }

  const { translations } = environment;
  const example = exampleFor(info, environment);
  const [only, another] = readings;
  const asks = isSettled && !!another;
  const fails = isSettled && !only && !!text.trim();
  const error = asks
    ? translate(converterMessages, translations, "converterAmbiguous")
    : (problem ?? translate(converterMessages, translations, "converterUnreadable", { example }));

  return {
    answer: only && !another ? answerOf(only, environment) : null,
    error: asks || fails ? error : null,
    choices: (asks ? readings : []).map((reading) => ({
      label: labelOf(reading, readings, environment),
      choose() {
        setLine({ text, readings: [reading] });
        apply(reading);
      },
    })),
    inputProps: {
      type: "text",
      value: text,
      placeholder: example,
      "aria-invalid": fails || undefined,
      autoComplete: "off",
      autoCapitalize: "none",
      autoCorrect: "off",
      spellCheck: false,
      enterKeyHint: "go",
      onChange: (event) => read(event.target.value, false),
      onBlur: () => setSettled(true),
      onKeyDown(event) {
        if (event.nativeEvent.isComposing) return;
        if (event.key === "Enter") {
          // The line is no part of a form that may stand around it.
          event.preventDefault();
          read(text, true);
        }
        if (event.key === "Escape" && text) {
          event.preventDefault();
          event.stopPropagation();
          read("", false);
        }
      },
    },
  };
}

"use client";

import { forwardRef, type HTMLAttributes, type ReactElement, type RefAttributes } from "react";
import type { QuantityInfo } from "../../core/model/quantity-info.js";
import { useEnvironment } from "../../hooks/context.js";
import type { UseConverterOptions } from "../../hooks/converter/types.js";
import { useConverter } from "../../hooks/converter/use-converter.js";
import type { UseQuantityResult } from "../../hooks/field/types.js";
import { classNames, flag } from "../props.js";
import { Icon } from "./icons.js";
import { QuantityPicker } from "./quantity-picker.js";
import { QueryLine } from "./query-line.js";
import { Side } from "./side.js";
import { UnitTable } from "./unit-table.js";
import { wordsIn } from "./words.js";

/** The props of `ConverterPanel`. Others go to its outer element. */
export interface ConverterPanelProps<Added extends QuantityInfo = never>
  extends
    UseConverterOptions<Added>,
    Omit<HTMLAttributes<HTMLDivElement>, keyof UseConverterOptions | "children"> {}

/** A field's text with its unit's name, unless the text has units of its own. */
function spoken({ text, unit, unitOptions, hint }: UseQuantityResult): string {
  const name = unitOptions.find((option) => option.unit === unit)?.label;
  return hint || unit.includes("+") ? text : `${text} ${name}`;
}

/** A whole unit converter: a line to type in, two fields, the factor, and the value in every unit. */
export const ConverterPanel = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  ConverterPanelProps<QuantityInfo>
>(function ConverterPanel(props, ref) {
  const {
    quantities,
    state,
    defaultState,
    onChange,
    locale,
    translations,
    registry,
    className,
    ...rest
  } = props;
  const environment = useEnvironment(props);
  const converter = useConverter(props);
  const { info, from, to, isExact, factors } = converter;
  const say = wordsIn(environment);

  return (
    <div
      role="group"
      aria-label={rest["aria-labelledby"] ? undefined : say("converterName")}
      {...rest}
      ref={ref}
      className={classNames("rq-converter", className)}
    >
      <div className="rq-converter-top">
        <QueryLine query={converter.query} say={say} />
        {converter.quantities.length > 1 && (
          <QuantityPicker converter={converter} environment={environment} isListed={!!quantities} />
        )}
      </div>
      <div className="rq-converter-pair">
        <Side label={say("converterFrom")} info={info} field={from} environment={environment} />
        <button
          type="button"
          className="rq-converter-swap"
          aria-label={say("converterSwap")}
          title={say("converterSwap")}
          onClick={converter.swap}
        >
          <Icon name="swap" />
        </button>
        <Side label={say("converterTo")} info={info} field={to} environment={environment} />
      </div>
      <div className="rq-converter-summary">
        <div className="rq-converter-factors">
          {factors.map((factor, index) => (
            <bdi key={index} suppressHydrationWarning>
              {factor}
            </bdi>
          ))}
        </div>
        <span className="rq-converter-exactness" data-exact={flag(isExact)}>
          {isExact !== null && say(isExact ? "converterExact" : "converterRounded")}
        </span>
      </div>
      {/* Screen readers do not tell of a field that changes while another has the focus. */}
      <span className="rq-unseen" aria-live="polite" aria-atomic suppressHydrationWarning>
        {isExact !== null && `${spoken(from)} ${isExact ? "=" : "≈"} ${spoken(to)}`}
      </span>
      <UnitTable converter={converter} say={say} />
    </div>
  );
}) as <Added extends QuantityInfo = never>(
  props: ConverterPanelProps<Added> & RefAttributes<HTMLDivElement>,
) => ReactElement;

import { QuantityError } from "react-quantities/core";

/** The QuantityError that a call throws, if it throws. Any other error fails the test. */
export function failure(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof QuantityError) return error;
    throw error;
  }
}

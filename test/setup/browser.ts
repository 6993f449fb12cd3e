import { cleanup } from "@testing-library/react";
import "react-quantities/styles.css";
import { afterEach } from "vitest";

afterEach(cleanup);

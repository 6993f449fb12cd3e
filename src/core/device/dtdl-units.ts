import type { QuantityName, UnitName } from "../model/names.js";
import { registry } from "../registry/registry.js";
import type { Field } from "../schema/field.js";

type Table = {
  readonly [Name in QuantityName]?: readonly [
    semanticType: string,
    /** Units that DTDL names as we do, but for its first letter, "metre" and "litre". */
    alike: readonly UnitName<Name>[],
    renamed?: { readonly [Unit in UnitName<Name>]?: string },
  ];
};

const WATTS = ["Watt", "Microwatt", "Milliwatt", "Kilowatt", "Megawatt", "Gigawatt"] as const;

/**
 * The semantic types and units of DTDL v2. Its gallon, fluid ounce, ton, horsepower and year are left
 * out, since it does not say which ones they are.
 */
// prettier-ignore
const TABLE: Table = {
  Acceleration: ["Acceleration", ["MeterPerSecondSquared", "CentimeterPerSecondSquared"], { StandardGravity: "gForce" }],
  Angle: ["Angle", ["Radian"], { Degree: "degreeOfArc", Arcminute: "minuteOfArc", Arcsecond: "secondOfArc", Revolution: "turn" }],
  Area: ["Area", ["SquareMeter", "SquareCentimeter", "SquareMillimeter", "SquareKilometer", "Hectare", "SquareFoot", "SquareInch", "Acre"]],
  BitRate: ["DataRate", [
    "BitPerSecond", "KibibitPerSecond", "MebibitPerSecond", "GibibitPerSecond", "TebibitPerSecond", "ExbibitPerSecond",
    "BytePerSecond", "KibibytePerSecond", "MebibytePerSecond", "GibibytePerSecond", "TebibytePerSecond", "ExbibytePerSecond",
  ]],
  Density: ["Density", ["KilogramPerCubicMeter", "GramPerCubicMeter"]],
  Duration: ["TimeSpan", ["Second", "Millisecond", "Microsecond", "Nanosecond", "Minute", "Hour", "Day"]],
  ElectricCapacitance: ["Capacitance", ["Farad", "Millifarad", "Microfarad", "Nanofarad", "Picofarad"]],
  ElectricCharge: ["ElectricCharge", ["Coulomb"]],
  ElectricCurrent: ["Current", ["Ampere", "Microampere", "Milliampere"]],
  ElectricInductance: ["Inductance", ["Henry", "Millihenry", "Microhenry"]],
  ElectricPotential: ["Voltage", ["Volt", "Millivolt", "Microvolt", "Kilovolt", "Megavolt"]],
  ElectricResistance: ["Resistance", ["Ohm", "Milliohm", "Kiloohm", "Megaohm"]],
  Energy: ["Energy", ["Joule", "Kilojoule", "Megajoule", "Gigajoule", "KilowattHour"], { ElectronVolt: "electronvolt", MegaelectronVolt: "megaelectronvolt" }],
  Force: ["Force", ["Newton"], { PoundForce: "pound", OunceForce: "ounce" }],
  Frequency: ["Frequency", ["Hertz", "Kilohertz", "Megahertz", "Gigahertz"]],
  Illuminance: ["Illuminance", ["Lux"], { FootCandle: "footcandle" }],
  Information: ["DataSize", [
    "Bit", "Kibibit", "Mebibit", "Gibibit", "Tebibit", "Exbibit",
    "Byte", "Kibibyte", "Mebibyte", "Gibibyte", "Tebibyte", "Exbibyte",
  ]],
  Length: ["Length", ["Meter", "Centimeter", "Millimeter", "Micrometer", "Nanometer", "Kilometer", "Foot", "Inch", "Mile", "NauticalMile", "AstronomicalUnit"]],
  Luminance: ["Luminance", ["CandelaPerSquareMeter"]],
  Luminosity: ["Luminosity", WATTS],
  LuminousFlux: ["LuminousFlux", ["Lumen"]],
  LuminousIntensity: ["LuminousIntensity", ["Candela"]],
  MagneticField: ["MagneticInduction", ["Tesla"]],
  MagneticFlux: ["MagneticFlux", ["Weber"]],
  Mass: ["Mass", ["Kilogram", "Gram", "Milligram", "Microgram", "Tonne", "Slug"]],
  MassFlow: ["MassFlowRate", ["GramPerSecond", "KilogramPerSecond", "GramPerHour", "KilogramPerHour"]],
  Power: ["Power", WATTS],
  Pressure: ["Pressure", ["Pascal", "Kilopascal", "Bar", "Millibar"], {
    MillimeterOfMercury: "millimetresOfMercury", InchOfMercury: "inchesOfMercury",
    InchOfWaterColumn: "inchesOfWater", PoundForcePerSquareInch: "poundPerSquareInch",
  }],
  RelativeHumidity: ["RelativeHumidity", ["Percent"]],
  RotationalAcceleration: ["AngularAcceleration", ["RadianPerSecondSquared"]],
  RotationalSpeed: ["AngularVelocity", ["RadianPerSecond", "DegreePerSecond", "RevolutionPerSecond", "RevolutionPerMinute"]],
  Speed: ["Velocity", ["MeterPerSecond", "CentimeterPerSecond", "KilometerPerSecond", "MeterPerHour", "KilometerPerHour", "MilePerHour", "Knot"]],
  Temperature: ["Temperature", ["Kelvin", "DegreeCelsius", "DegreeFahrenheit"]],
  Torque: ["Torque", ["NewtonMeter"]],
  Volume: ["Volume", ["CubicMeter", "CubicCentimeter", "CubicFoot", "CubicInch", "Liter", "Milliliter"]],
  VolumeFlow: ["VolumeFlowRate", ["LiterPerSecond", "MilliliterPerSecond", "LiterPerHour", "MilliliterPerHour"]],
};

const respell = (unit: string) =>
  unit.replace(/(met|lit)er/gi, "$1re").replace(/./, (first) => first.toLowerCase());

/** A field's semantic type and unit, where DTDL has that very unit. */
export function semanticsOf({ info, unit }: Field): [type: string, unit: string] | undefined {
  // An app's own quantity may have a built-in one's name.
  if (!registry.infos.includes(info.origin)) return;
  const [type, alike, renamed] = TABLE[info.name as QuantityName] ?? [];
  const name = (alike as readonly string[] | undefined)?.includes(unit)
    ? respell(unit)
    : Object.entries<string>(renamed ?? {}).find(([own]) => own === unit)?.[1];
  return type && name ? [type, name] : undefined;
}

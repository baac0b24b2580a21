import fc from "fast-check";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { callProperty } from "../../runtime-shim/as3/properties/access.js";
import { prototypeOf } from "../../runtime-shim/as3/properties/prototypes.js";
import { Date } from "../../runtime-shim/as3/toplevel/Date.js";
import { check } from "./support.js";

beforeAll(() => void vi.stubEnv("TZ", "America/St_Johns"));
afterAll(() => void vi.unstubAllEnvs());

test("prints in Flash's forms", () => {
  const date = new Date(2021, 0, 5, 0, 7, 9);
  expect(date.toString()).toBe("Tue Jan 5 00:07:09 GMT-0330 2021");
  expect(date.toLocaleString()).toBe("Tue Jan 5 2021 12:07:09 AM");
  expect(date.toUTCString()).toBe("Tue Jan 5 03:37:09 2021 UTC");
  expect(callProperty(prototypeOf(Date), "toString")).toBe("Invalid Date");
});

test.each([
  ["01/05/2021 13:00 UTC", Date.UTC(2021, 0, 5, 13)],
  ["2021/01/05 1:00:30 PM GMT+0200", Date.UTC(2021, 0, 5, 11, 0, 30)],
  ["5 Jan, 99 GMT-8", Date.UTC(1999, 0, 5, 8)],
  ["2021-01-05", NaN],
  ["January 5 2021", NaN],
  ["Jan 2021", NaN],
])("parses %s", (text, time) => expect(Date.parse(text)).toBe(time));

test("reads back what it prints", () => {
  check(
    fc.property(fc.nat(), (seconds) => {
      const date = new Date(seconds * 1000);
      expect([Date.parse(date.toString()), Date.parse(date.toUTCString())]).toEqual([date.time, date.time]);
    }),
  );
});

test("accessors and setters", () => {
  const date = new Date(-1, 0);
  date.month += 13;
  date.setHours();
  expect([date.fullYear, date.month, date.hours]).toEqual([1900, 1, 0]);
});

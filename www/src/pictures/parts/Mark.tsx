import type { JSX } from "preact";

/** Met is a green disc and missed an orange diamond, so that colour is never the only sign. */
export function Mark(props: { x: number; y: number; met: boolean; size?: number }): JSX.Element {
  const { x, y, met, size = 5.5 } = props;
  const reach = size * 1.25;
  return met ? (
    <circle class="mark met" cx={x} cy={y} r={size} />
  ) : (
    <path
      class="mark missed"
      d={`M${x} ${y - reach}l${reach} ${reach}-${reach} ${reach}-${reach}-${reach}z`}
    />
  );
}

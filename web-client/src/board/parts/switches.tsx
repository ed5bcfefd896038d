import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import type { Drawing, PartProps } from "./part";

/** No finger is quicker, and firmware that debounces would miss it. */
const SHORTEST_PRESS_MS = 80;

interface PressProps {
  label: string;
  pressed: boolean;
  onChange?: (pressed: boolean) => void;
  children: ComponentChildren;
}

/** Down for as long as a pointer or a key holds it. With Shift it stays down. */
function Pressable({ label, pressed, onChange, children }: PressProps) {
  const downAt = useRef<number | undefined>(undefined);
  const release = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  if (!onChange) return <g data-pressed={pressed}>{children}</g>;

  const down = (event: PointerEvent | KeyboardEvent) => {
    event.preventDefault();
    if (downAt.current !== undefined) return;
    if (release.current) onChange(false);
    clearTimeout(release.current);
    release.current = undefined;
    downAt.current = performance.now();
    onChange(true);
  };
  const up = (event: Event) => {
    if (downAt.current === undefined) return;
    const leftMs = downAt.current + SHORTEST_PRESS_MS - performance.now();
    downAt.current = undefined;
    if ((event as PointerEvent).shiftKey) return;
    release.current = setTimeout(() => {
      release.current = undefined;
      onChange(false);
    }, leftMs);
  };
  const isAction = (event: KeyboardEvent) => event.key === " " || event.key === "Enter";
  return (
    <g
      class="handle"
      role="button"
      tabindex={0}
      aria-label={label}
      aria-pressed={pressed}
      data-pressed={pressed}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        down(event);
      }}
      onPointerUp={up}
      onPointerCancel={up}
      onKeyDown={(event) => isAction(event) && down(event)}
      onKeyUp={(event) => isAction(event) && up(event)}
      onBlur={up}
    >
      {children}
    </g>
  );
}

export const button: Drawing = {
  width: () => 54,
  Face: ({ device, state, control }) => (
    <Pressable
      label={`Button ${device.name}`}
      pressed={state.pressed === true}
      onChange={control && ((pressed) => control({ pressed }))}
    >
      <path d="M-23-11h46M-23 11h46" stroke="#9aa5b1" stroke-width="4" />
      <rect x="-19" y="-19" width="38" height="38" rx="4" fill="#cfd6dd" stroke="#8894a1" />
      <path d="M-14-14h0M14-14h0M-14 14h0M14 14h0" stroke="#39424d" stroke-width="4.5" stroke-linecap="round" />
      <circle r="13.5" cy="1" fill="#143d7a" />
      <g class="cap">
        <circle r="12.5" cy="-1" fill="#3b82f6" />
        <circle r="8.5" cy="-1" fill="#5b9bfa" />
      </g>
    </Pressable>
  ),
};

/** What a finger does to the count is not published. This is well past any usual threshold. */
const TOUCHED_SHARE = 0.75;

function TouchFace({ device, state, control }: PartProps) {
  const resting = Number(device.keys.count ?? 4096);
  return (
    <Pressable
      label={`Touch key ${device.name}`}
      pressed={Number(state.count ?? resting) !== resting}
      onChange={control && ((touched) => control({ count: Math.round(resting * (touched ? TOUCHED_SHARE : 1)) }))}
    >
      <circle r="20" fill="#d9a441" />
      <g class="cap" fill="none" stroke="#7d5a17" stroke-width="1.6">
        <circle r="15" />
        <circle r="10" />
        <circle r="5" />
      </g>
    </Pressable>
  );
}

export const touchKey: Drawing = { width: () => 54, reading: ({ state }) => state.count?.toString(), Face: TouchFace };

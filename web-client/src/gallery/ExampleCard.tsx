import {
  AudioWaveform,
  Cable,
  Cpu,
  Gauge,
  type LucideIcon,
  MemoryStick,
  Shuffle,
  SquareTerminal,
  Timer,
  Tv,
  Zap,
} from "lucide-preact";
import type { Schemas } from "../api/types";
import { href } from "../app/router";
import { BoardPicture } from "../board/BoardPicture";

const TOPIC_ICONS: [RegExp, LucideIcon][] = [
  [/basic/i, SquareTerminal],
  [/clock/i, Gauge],
  [/interrupt/i, Zap],
  [/memory/i, MemoryStick],
  [/dma/i, Shuffle],
  [/timer/i, Timer],
  [/analog/i, AudioWaveform],
  [/serial/i, Cable],
  [/display/i, Tv],
];

export function ExampleCard({ example }: { example: Schemas["Example"] }) {
  const sign = TOPIC_ICONS.find(([topic]) => topic.test(example.topic))?.[1] ?? Cpu;
  return (
    <a class="example-card" href={href("examples", example.name)}>
      <BoardPicture board={example.board} sign={sign} />
      <h3>{example.title}</h3>
      <p>{example.description}</p>
    </a>
  );
}

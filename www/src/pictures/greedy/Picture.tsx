import type { GreedyFrame, GreedyRow } from "@wasm";
import type { JSX } from "preact";
import { itemColour } from "../../ui/names";
import { exact, rough, short } from "../../ui/numbers";
import { Mark } from "../parts/Mark";
import { PackingBars, packingHeight } from "../parts/PackingBars";
import { clamp, clipped, widest } from "../parts/text";
import type { PictureProps } from "../view";

const HEAD = 22;
const BANDS_HEIGHT = 52;

const sumText = (row: GreedyRow): string =>
  row.ratio === undefined
    ? "free"
    : `${short(row.profit)} / ${short(row.cost)} = ${rough(row.ratio)}`;

function verdict(row: GreedyRow): string {
  if (row.amount === 0) return "skip";
  return row.limit === 1 ? "take" : `${short(row.amount)} of ${short(row.limit)}`;
}

export function GreedyPicture(props: PictureProps<GreedyFrame>): JSX.Element {
  const { frame, scene, width, height } = props;
  const { ranking, decided, packing, event } = frame;
  const top = HEAD + (frame.bands.length ? BANDS_HEIGHT : 0);
  const packingTop = height - packingHeight(packing);
  const pitch = Math.min(64, (packingTop - top - 10) / Math.max(1, ranking.length));
  const size = clamp(pitch * 0.62, 10, width > 500 ? 14 : 12);
  const thickness = clamp(pitch - 6, 6, 30);
  const names = ranking.map((row) => scene.item(row.item));
  const left = Math.min(width / 4, widest(names, size)) + 18;
  const right =
    width -
    Math.max(
      76,
      widest(
        ranking.map((row) => verdict({ ...row, amount: row.limit })),
        size,
      ) + 34,
    );
  const best = Math.max(0, ...ranking.map((row) => row.ratio ?? 0)) || 1;
  return (
    <>
      {frame.bands.length > 0 && <Bands {...props} />}
      <text class="muted" x={left} y={top - 8}>
        profit per unit of {packing.gauges.length > 1 ? "largest cost" : "cost"}, best first
      </text>
      {ranking.map((row, place) => {
        const isDecided = row.rank < decided;
        const isCurrent = event.kind === "decide" && row.rank === decided - 1;
        const length = Math.max(2, ((right - left) * (row.ratio ?? best)) / best);
        const style = { transform: `translateY(${top + (place + 0.5) * pitch}px)`, fontSize: size };
        return (
          <g key={row.item} class="moves" style={style}>
            {isCurrent && <rect class="wash" y={-pitch / 2} width={width} height={pitch} rx={6} />}
            <text class={isCurrent ? "bold end" : "end"} x={left - 8} y={size / 3}>
              {clipped(scene.item(row.item), left - 12, size)}
            </text>
            <g fill={itemColour(row.item)} opacity={isDecided && !row.amount ? 0.4 : 1}>
              <rect class="tint" x={left} y={-thickness / 2} width={length} height={thickness} />
              <rect x={left} y={-thickness / 2} width={3} height={thickness} />
            </g>
            <text x={left + 10} y={size / 3}>
              {clipped(sumText(row), right - left - 10, size)}
            </text>
            {isDecided && (
              <>
                <Mark x={right + 16} y={0} met={row.amount > 0} size={Math.min(5.5, pitch / 3)} />
                <text class={row.amount ? "met" : "missed"} x={right + 28} y={size / 3}>
                  {verdict(row)}
                </text>
              </>
            )}
          </g>
        );
      })}
      <PackingBars
        packing={packing}
        scene={scene}
        top={packingTop}
        width={width}
        title={`Profit ${exact(packing.profit)}`}
      />
    </>
  );
}

/** The whole ranking, of which the rows below are a part: each band fills as its items are taken. */
function Bands({ frame, width }: PictureProps<GreedyFrame>): JSX.Element {
  const total = frame.bands.reduce((sum, band) => sum + band.items, 0);
  const x = (rank: number): number => 1 + ((width - 2) * rank) / total;
  const first = frame.ranking[0]?.rank ?? 0;
  const tall = 24;
  let rank = 0;
  return (
    <g>
      <text class="muted" y={12}>
        All {exact(total)} items by rank; below, {exact(first + 1)} to{" "}
        {exact(first + frame.ranking.length)}
      </text>
      {frame.bands.map((band) => {
        const [left, length] = [x(rank), x(band.items) - 1.5];
        const [taken, decided] = [
          (tall * band.taken) / band.items,
          (tall * band.decided) / band.items,
        ];
        rank += band.items;
        return (
          <g key={rank}>
            <rect class="track" x={left} y={18} width={length} height={tall} />
            <rect
              class="missed tint"
              x={left}
              y={18 + tall - decided}
              width={length}
              height={decided}
            />
            <rect class="met" x={left} y={18 + tall - taken} width={length} height={taken} />
          </g>
        );
      })}
      <rect
        class="outline"
        x={x(first)}
        y={16}
        width={Math.max(2, x(frame.ranking.length) - 1)}
        height={tall + 4}
      />
    </g>
  );
}

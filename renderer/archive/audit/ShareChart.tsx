import type { ReactElement } from 'react';
import type { Audit } from '../../../shared/api/archive';
import { plural } from '../../../shared/plural';
import { formatDay } from '../../base/ui/formatDay';
import styles from './ShareChart.module.css';

const DATE_STYLE = { day: 'short', week: 'shortWithYear', month: 'month', year: 'year' } as const;

/** With fewer periods the bars keep this width, and leave room for those to come. */
const FEWEST_SLOTS = 10;

/** Laid out in percentages, so that it fills any width while its text keeps its size. */
export function ShareChart({ period, overTime }: Pick<Audit, 'period' | 'overTime'>): ReactElement {
  const slot = 100 / Math.max(overTime.length, FEWEST_SLOTS);
  const bars = overTime.map(({ start, typed, headings }, at) => {
    const name = formatDay(start, DATE_STYLE[period]);
    const share = (typed / headings) * 100;
    const summary = `${name}: ${Math.round(share)}% of ${plural(headings, 'heading')} typed`;
    return {
      start,
      name,
      share,
      summary,
      position: { x: `${(at + 0.15) * slot}%`, width: `${0.7 * slot}%` },
    };
  });
  return (
    <svg className={styles.chart} role="img" aria-label={bars.map(({ summary }) => summary).join('. ')}>
      {[0, 50, 100].map((level) => (
        <g key={level}>
          <line x2="100%" y1={`${100 - level}%`} y2={`${100 - level}%`} />
          <text x="-6" y={`${100 - level}%`} dy="4" textAnchor="end">
            {level}%
          </text>
        </g>
      ))}
      {bars.map(({ start, share, summary, position }) => (
        <g key={start} className={styles.period}>
          <title>{summary}</title>
          <rect className={styles.other} {...position} height={`${100 - share}%`} />
          <rect className={styles.typed} {...position} y={`${100 - share}%`} height={`${share}%`} />
        </g>
      ))}
      <text x={bars[0]?.position.x} y="100%" dy="18">
        {bars[0]?.name}
      </text>
      {bars.length > FEWEST_SLOTS / 2 && (
        <text x={`${(bars.length - 0.15) * slot}%`} y="100%" dy="18" textAnchor="end">
          {bars.at(-1)?.name}
        </text>
      )}
    </svg>
  );
}

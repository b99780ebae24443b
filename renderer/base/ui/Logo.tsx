import type { ReactElement } from 'react';
import icon from '../../../assets/icon.svg?no-inline';

export function Logo({ size }: { size: number }): ReactElement {
  return <img src={icon} width={size} height={size} alt="" draggable={false} />;
}

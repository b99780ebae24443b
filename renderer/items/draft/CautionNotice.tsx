import type { ReactElement, ReactNode } from 'react';
import { Notice } from '../../base/ui';

/** `children` follow the cautions, as the box that accepts them does in the Send dialog. */
export function CautionNotice(props: { cautions: string[]; children?: ReactNode }): ReactElement | null {
  if (props.cautions.length === 0) return null;
  return (
    <Notice tone="warning">
      {props.cautions.map((caution) => (
        <p key={caution} dir="auto">
          {caution}
        </p>
      ))}
      {props.children}
    </Notice>
  );
}

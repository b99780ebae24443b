import { memo, type ReactElement } from 'react';
import { doubtCaution } from '../../../shared/message/cautions';
import { plainText } from '../../../shared/plan/rich';
import { Folding } from '../parts/Folding';
import { ItemFrame } from '../parts/ItemFrame';
import { nestedIn } from '../parts/nesting';
import { RichText } from '../../base/rich/RichText';
import { SendNotice } from './slack/SendNotice';
import { CautionNotice } from './CautionNotice';
import { useCautions } from './cautions';
import { Doubts } from './Doubts';
import { DraftActions } from './DraftActions';
import styles from './DraftCard.module.css';
import { DraftEditor } from './DraftEditor';
import { DraftHeader } from './DraftHeader';
import { edits } from './edits';
import { LeftOut } from './LeftOut';
import { MessagePreview } from './MessagePreview';
import { Remarks } from './Remarks';
import { ChangedWords } from './StaleCopy';
import type { DraftProps } from './types';

export const DraftCard = memo(function DraftCard(props: DraftProps): ReactElement {
  const { path, draft, forms } = props;
  const edit = edits.useOne({ path, id: draft.id });
  const cautions = useCautions(props);
  const isDoubting = draft.state === 'ready' && !edit;
  const shownAsDoubts = isDoubting ? draft.doubts.map(doubtCaution) : [];
  // A warning, an open editor and an item inside the card must each stay in view.
  const isSettled = draft.state !== 'ready' && !draft.sentAs && !edit && nestedIn(draft).length === 0;
  const name = [plainText(draft.title), draft.to && `to ${draft.to}`].filter(Boolean).join(', ');
  return (
    <ItemFrame path={path} item={draft} label={name ? `Draft: ${name}` : 'Draft'}>
      <Folding isSettled={isSettled}>
        <div className={styles.parts}>
          <DraftHeader path={path} draft={draft} />
          <RichText nodes={draft.context} className={styles.aside} />
          {edit ? (
            <DraftEditor draft={draft} edit={edit} />
          ) : (
            <>
              <MessagePreview nodes={forms.preview} isSettled={draft.state !== 'ready'} />
              <LeftOut asides={forms.leftOut} />
            </>
          )}
          {draft.state === 'ready' && <SendNotice {...props} />}
          <ChangedWords {...props} />
          {isDoubting && <Doubts path={path} draft={draft} />}
          <CautionNotice cautions={cautions.filter((one) => !shownAsDoubts.includes(one))} />
          {!edit && <DraftActions {...props} cautions={cautions} />}
          <Remarks nodes={draft.remarks} />
        </div>
      </Folding>
    </ItemFrame>
  );
});

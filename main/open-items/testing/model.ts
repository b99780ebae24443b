import { readItems } from '../../../shared/plan/read';
import { OpenItems } from '../model';
import { reconcile } from '../reconcile';

/** The model of these texts, by path. An undated file counts as written on `today`. */
export function modelOf(files: Record<string, string>, today = '') {
  const model = new OpenItems('/plans');
  for (const [path, text] of Object.entries(files)) {
    const plan = readItems(text, { path });
    const { date } = plan;
    const items = reconcile(plan, text, []);
    model.setFile(path, { path, date, day: date ?? today, existedAt: 0, isNote: false, items });
  }
  return model;
}

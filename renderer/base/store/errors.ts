import { messageOf } from '../../../shared/errors';
import { toast } from '../ui/toast';

export function reportError(error: unknown): void {
  toast(messageOf(error), { tone: 'error' });
}

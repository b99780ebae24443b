import { toJSONSchema } from 'zod/mini';
import { contractFileSchema } from './schema';

export function contractJsonSchema(): object {
  return {
    title: 'plandeck.json',
    description: "What a plan folder adds to Plandeck's built-in manifest.",
    ...toJSONSchema(contractFileSchema, { target: 'draft-7' }),
  };
}

import type { z } from 'zod';

/** What is wrong with a value, as the end of a sentence that starts with its name. */
export function complaint(issue: z.core.$ZodIssue): string {
  if (issue.code === 'too_small') {
    if (issue.origin === 'string' || issue.origin === 'array') return 'cannot be empty';
    return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
  }
  if (issue.code === 'too_big') {
    if (issue.origin === 'string') return `can have at most ${issue.maximum} characters`;
    if (issue.origin === 'array') return `can have at most ${issue.maximum} entries`;
    return `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}`;
  }
  if (issue.code === 'invalid_type' && issue.expected === 'int') return 'must be a whole number';
  if (issue.code === 'invalid_type' && issue.expected === 'number') return 'must be a number';
  return issue.code === 'custom' ? issue.message : `is not valid (${issue.message})`;
}

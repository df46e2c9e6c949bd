// Zod compiles its checks with `new Function` where it can, and even its test for that breaks the page's security policy.
import { config } from 'zod';

config({ jitless: true });

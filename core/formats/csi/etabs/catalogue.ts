import type { Units } from '../../../model/units';

export const catalogueSection = (_name: string, _units: Units): PrismaticSection | undefined => undefined;

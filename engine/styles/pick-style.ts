import type { StyleName } from '../types.ts';
import { BorrowedStyle } from './borrowed/borrowed-style.ts';
import { EfmtStyle } from './efmt/efmt-style.ts';
import { ErlfmtStyle } from './erlfmt/erlfmt-style.ts';
import type { Style, StyleContext } from './style.ts';

const BUILT_IN: Record<StyleName, new (context: StyleContext) => Style> = {
  efmt: EfmtStyle,
  erlfmt: ErlfmtStyle,
};

export function pickStyle(context: StyleContext): Style {
  const { formatter, style = 'efmt' } = context.options;
  return formatter ? new BorrowedStyle(context, formatter) : new BUILT_IN[style](context);
}

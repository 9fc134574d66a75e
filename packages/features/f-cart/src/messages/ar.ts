import type { Translation } from '@mortise/i18n';
import type en from './en.ts';

export default {
  title: 'سلتك',
  empty: 'سلتك فارغة',
  browse: 'تصفّح المتجر',
  subtotal: 'المجموع الفرعي',
  quantity: 'كمية {name}',
  fewer: 'إنقاص واحد',
  more: 'زيادة واحد',
  remove: 'إزالة {name}',
} satisfies Translation<typeof en>;

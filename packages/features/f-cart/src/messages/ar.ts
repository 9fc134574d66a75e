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
  emptyHint: 'ما تضيفه ينتظرك هنا.',
  each: '{price} للقطعة',
  onlyLeft: '{count, plural, =0 {نفدت الكمية} other {المتبقي # فقط}}',
  summary: 'الملخص',
  discount: 'الخصم ({code})',
  afterDiscount: 'بعد الخصم',
  code: 'رمز الخصم',
  codeHint: 'الرمز التجريبي هو WELCOME10.',
  apply: 'تطبيق',
  unknownCode: 'لا نعرف هذا الرمز.',
  removeCode: 'إزالة الرمز',
  later: 'تُضاف الضريبة والتوصيل عند إتمام الشراء.',
  checkout: 'إتمام الشراء',
} satisfies Translation<typeof en>;

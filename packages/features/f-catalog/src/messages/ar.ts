import type { Translation } from '@mortise/i18n';
import type en from './en.ts';

export default {
  eyebrow: 'خزف ومصابيح ومنسوجات',
  title: 'أشياء هادئة لكل يوم',
  categories: 'الفئات',
  everything: 'الكل',
  category: '{slug, select, ceramics {خزف} lamps {مصابيح} textiles {منسوجات} other {{name}}}',
  empty: 'لا شيء على هذا الرف',
  seeEverything: 'عرض الكل',
  previous: 'السابق',
  next: 'التالي',
  page: 'الصفحة {page, number} من {pageCount, number}',
  unknownProduct: 'لا نبيع هذا المنتج',
  soldOut: 'نفدت الكمية',
  fewLeft: 'بقي {stock, number} فقط',
  add: 'أضف إلى السلة',
  added: 'أُضيف إلى سلتك.',
  viewCart: 'عرض السلة',
  noMore: 'لا يتوفر لدينا المزيد من هذا المنتج.',
} satisfies Translation<typeof en>;

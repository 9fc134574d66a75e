import type { Translation } from '@mortise/i18n';
import type en from './en.ts';

export default {
  loading: 'جارٍ التحميل',
  failed: 'تعذّر تحميل هذا المحتوى',
  retry: 'حاول مرة أخرى',
  refreshing: 'جارٍ التحديث',
  stale: 'قد لا يكون هذا محدَّثًا.',
  offline: 'أنت غير متصل بالإنترنت.',
  unreachable: 'تعذّر الوصول إلى المتجر. حاول مرة أخرى بعد قليل.',
  tooMany: 'محاولات كثيرة. انتظر قليلًا ثم حاول مرة أخرى.',
  changed: 'تغيّر شيء ما في الأثناء. راجعه ثم حاول مرة أخرى.',
  unexpected: 'حدث خطأ لدينا. حاول مرة أخرى بعد قليل.',
  required: 'املأ هذا الحقل.',
  tooLong: 'هذا أطول من المسموح.',
  name: 'الاسم',
  line1: 'الشارع والرقم',
  line2: 'الشقة أو الطابق (اختياري)',
  postalCode: 'الرمز البريدي',
  city: 'المدينة',
  country: 'البلد',
  chooseCountry: 'اختر بلدًا',
} satisfies Translation<typeof en>;

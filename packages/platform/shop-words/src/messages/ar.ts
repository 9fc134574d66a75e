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
} satisfies Translation<typeof en>;

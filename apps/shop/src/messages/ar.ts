import type { Translation } from '@mortise/i18n';
import type en from './en.ts';

export default {
  navigation: 'القائمة الرئيسية',
  skip: 'انتقل إلى المحتوى',
  notifications: 'الإشعارات',
  close: 'إغلاق',
  toggleTheme: 'التبديل بين الفاتح والداكن',
  notFound: 'هذه الصفحة غير موجودة',
  browse: 'تصفّح المتجر',
  failed: 'حدث خطأ ما',
  retry: 'حاول مرة أخرى',
  loading: 'جارٍ التحميل',
  offline: 'أنت غير متصل. ما شاهدته سابقًا لا يزال ظاهرًا.',
  demoFailed: 'تعذّر تحميل الوضع التجريبي. تحقق من اتصالك وأعد تحميل الصفحة.',
} satisfies Translation<typeof en>;

import type { Translation } from '@mortise/i18n';
import type en from './en.ts';

export default {
  title: 'فروعنا',
  intro: 'تعال وتفحّص القطع بنفسك أو استلم طلبك. هذه فروع تجريبية.',
  locate: 'رتّب حسب المسافة مني',
  locating: 'جارٍ تحديد موقعك',
  located: 'الأقرب أولًا. يبقى موقعك على هذا الجهاز.',
  refused:
    'لا يُسمح لنا برؤية موقعك، لذا رُتّبت الفروع حسب الاسم. يمكنك السماح بذلك من إعدادات المتصفح.',
  unavailable: 'تعذّر تحديد موقعك.',
  empty: 'لا توجد فروع بعد',
  choose: 'اجعله فرعي',
  chosen: 'فرعي',
  pickupAt: 'الاستلام من',
  none: 'اختر فرعًا',
} satisfies Translation<typeof en>;

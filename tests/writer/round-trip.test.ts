import { css, expect, importTest, roundTripTest } from 'vitest-soffice';

roundTripTest('bold survives', 'bold.docx', (doc) => {
  expect(doc.paragraph(1).run(2)).toHaveProperties({ String: 'bold', CharWeight: css.awt.FontWeight.BOLD });
});

roundTripTest('list labels survive', 'list.docx', (doc) => {
  expect(doc.paragraph(3).ListLabelString).toBe('b)');
});

roundTripTest.each(['odt', 'docx', 'doc', 'rtf'])(
  'a table survives %s',
  'report.fodt',
  (format) => ({ format }),
  (doc) => {
    expect(doc.table(1).cell('B2').String).toBe('25');
    expect(doc.pageCount).toBe(2);
  },
);

roundTripTest('a password protects the file and opens it again', 'bold.docx', { password: 'open sesame' }, (doc) => {
  expect(doc.paragraph(2).String).toBe('Centred and indented');
});

importTest.each(['bold.docx', 'landscape.docx', 'table.docx', 'review.docx', 'list.docx', 'notice.odt', 'report.fodt'])(
  'nothing of %s is lost in its own format',
  (doc) => {
    expect(doc).toSurviveRoundTrip();
  },
);

INSERT INTO seen (job, at, value)
SELECT 'by time', '{{.DSTART}} {{.DEND}}', name FROM reading
WHERE created_at >= '{{.DSTART}}' AND created_at < '{{.DEND}}';

INSERT INTO seen (job, at, value)
SELECT 'by date', '{{.START_DATE}} {{.END_DATE}}', name FROM reading WHERE
created_at >= '{{.START_DATE}}' AND created_at < '{{.END_DATE}}'

INSERT INTO seen (job, at, value)
SELECT 'people', '{{.DSTART}} {{.DEND}}', name FROM person WHERE
created_at >= DATE('{{.DSTART}}') AND
created_at < DATE('{{.DEND}}')

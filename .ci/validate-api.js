// Validates the documents that describe Eluate's interfaces: node validate-api.js OPENAPI.json ASYNCAPI.yaml
// Each validator must also refuse a damaged copy, so that a check which can no longer fail is noticed.
const { readFileSync } = require('node:fs');
const { resolve } = require('node:path');
const SwaggerParser = require('@apidevtools/swagger-parser');
const { Parser } = require('@asyncapi/parser');

const ERROR = 0;

async function openApiErrors(text) {
    try {
        await SwaggerParser.validate(JSON.parse(text), { resolve: { external: false } });
        return [];
    } catch (error) {
        return [error.message];
    }
}

async function asyncApiErrors(text, file) {
    const findings = await new Parser().validate(text, { source: resolve(file) });
    return findings
        .filter((finding) => finding.severity === ERROR)
        .map((finding) => `${finding.path.join('.')}: ${finding.message}`);
}

async function check(file, errorsIn, damage) {
    const text = readFileSync(file, 'utf8');
    const errors = await errorsIn(text, file);
    if (errors.length === 0 && (await errorsIn(damage(text), file)).length === 0) {
        errors.push('the validator accepts a damaged copy');
    }
    console.log(errors.length === 0 ? `${file} is valid` : `${file} FAILS:\n${errors.join('\n')}`);
    process.exitCode ||= errors.length === 0 ? 0 : 1;
}

const [openApi, asyncApi] = process.argv.slice(2);
check(openApi, openApiErrors, (text) => text.replace(/"in"\s*:\s*"query"/, '"in": "nowhere"'))
    .then(() => check(asyncApi, asyncApiErrors, (text) => text.replace(/action: \w+/, 'action: neither')));

import { schema as published } from '@octokit/graphql-schema';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { buildClientSchema, getOperationAST, getVariableValues, parse, validate } from 'graphql';
import { loadDescription } from './description.ts';

export const graphqlSchema = buildClientSchema(published.json);

const { paths, components } = loadDescription();
const options = { strict: false, allErrors: true, validateSchema: false, logger: false };
const forBodies = addFormats(new Ajv(options));
const forParameters = addFormats(new Ajv({ ...options, coerceTypes: true }));
const compiled = new Map();

// The one departure that is meant: an outdated comment's `line` is null, though described as a number.
const NULL_LINE = /\/(comments: reply\/\d+|replies: reply)\/line must be integer$/;

const resolve = (node) => {
  const [, , kind, name] = node?.$ref?.split('/') ?? [];
  return name ? components[kind][name] : node;
};
const jsonSchemaOf = (node) => resolve(node)?.content?.['application/json']?.schema;

/** The ways in which one of `github.calls` departs from what GitHub publishes. */
export function violations(call) {
  const found = call.route === 'POST /graphql' ? graphqlViolations(call.body) : restViolations(call);
  return found.map((violation) => `${call.route}: ${violation}`).filter((each) => !NULL_LINE.test(each));
}

function graphqlViolations({ query, variables = {} }) {
  const document = parse(query);
  const { errors = [] } = getVariableValues(
    graphqlSchema,
    getOperationAST(document).variableDefinitions,
    variables,
  );
  return [...validate(graphqlSchema, document), ...errors].map(({ message }) => message);
}

function restViolations(call) {
  const [method, path] = call.route.split(' ');
  const operation = paths[path]?.[method.toLowerCase()];
  if (!operation || operation.deprecated) return ['no such operation'];
  return [...requestViolations(operation, call), ...replyViolations(operation, call)];
}

function requestViolations(operation, { params, query, body = {} }) {
  const parameters = (operation.parameters ?? []).map(resolve);
  const bodySchema = jsonSchemaOf(operation.requestBody);
  const inParameters = Object.entries({ ...params, ...query }).flatMap(([name, value]) => {
    const schema = parameters.find((parameter) => parameter.name === name)?.schema;
    return schema ? mismatches(forParameters, schema, value, name) : [`unknown parameter ${name}`];
  });
  const inBody = bodySchema ? mismatches(forBodies, bodySchema, body, 'request') : [];
  return [...inParameters, ...inBody, ...unknownFields(bodySchema, body, 'request')];
}

/** The description lists few of the refusals that GitHub makes, so only successes are compared. */
function replyViolations({ responses }, { status, reply }) {
  if (!(status < 400)) return [];
  if (!responses[status]) return [`undocumented status ${status}`];
  const schema = jsonSchemaOf(responses[status]);
  return schema ? mismatches(forBodies, schema, reply, 'reply') : [];
}

function mismatches(ajv, schema, value, what) {
  if (!compiled.has(schema)) compiled.set(schema, ajv.compile({ ...schema, components }));
  const check = compiled.get(schema);
  return check(value) ? [] : check.errors.map((error) => `${what}${error.instancePath} ${error.message}`);
}

/** GitHub ignores a misspelt field, and so does its description. */
function unknownFields(schema, value, what) {
  if (Array.isArray(value)) return value.flatMap((item) => unknownFields(schema?.items, item, what));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, inner]) => {
    const known = resolve(schema)?.properties?.[name];
    return known ? unknownFields(known, inner, `${what}/${name}`) : [`unknown field ${what}/${name}`];
  });
}

speech: >-
  Hello {{capitalize inputs.name.value}}.
  I found {{connectors.stores.length}} {{pluralize connectors.stores.length "store"}}:
  {{#showList connectors.stores}}{{name}} {{#if miles '<' 1}}nearby{{else}}in {{miles}} miles{{/if}}{{/showList}}.
prompt: Which one would you like?

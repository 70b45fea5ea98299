// Without `validatorUrl: null`, Swagger UI sends the document's address to its makers' validator.
window.SwaggerUIBundle({ url: "/openapi.yaml", dom_id: "#reference", validatorUrl: null, deepLinking: true });

using System.Net.Mime;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model.Twin.Facts;
using Scalar.AspNetCore;
using Wolverine.Http;

namespace PvTwin.Hosting.OpenApi;

/// <summary>The OpenAPI document, and the page for trying it.</summary>
internal static class ApiDocument
{
    public const string PagePath = "/docs";

    private const string Description =
        "A digital twin of installed PV and battery systems in Germany. Names carry their unit. Shares and "
        + "rates are fractions. Prices are gross, feed-in tariffs net. Periods include `from` and exclude `to`. Money out is negative.";

    /// <summary>In the order in which the page shows them. Any other tag comes first.</summary>
    private static readonly string[] TagOrder =
    [
        "Systems",
        "Events",
        "Research",
        "Readings",
        "Weather and load profiles",
        "Ledger and statements",
        "Outlooks",
        "Service",
        "Market data",
        "InfluxDB",
        "Fleet",
        "Appraisals",
        "Alerts",
        "Accounts",
        "Sharing",
    ];

    public static void AddApiDocument(this IServiceCollection services) => services.AddOpenApi("v1", options => options
                .AddOperationTransformer(DescribeAsync)
                .AddDocumentTransformer(
                    (document, _, _) =>
                    {
                        document.Info = new OpenApiInfo
                        {
                            Title = "PvTwin",
                            Version = "1",
                            Description = Description,
                        };
                        document.Servers = [new OpenApiServer { Url = "/" }];
                        document.Tags = document.Tags!.OrderBy(tag => Array.IndexOf(TagOrder, tag.Name)).ToHashSet();
                        document.AddComponent(
                            ApiKeyAuthentication.SchemeName,
                            new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" }
                        );
                        return Task.CompletedTask;
                    }
                ));

    public static void MapApiDocument(this WebApplication app)
    {
        app.MapOpenApi();
        app.MapScalarApiReference(PagePath, page =>
            page.WithTitle("PvTwin API")
                .DisableDefaultFonts()
                .DisableTelemetry()
                .DisableAgent()
                .DisableMcp()
                .HideDeveloperTools()
                .HideClientButton()
                .AddPreferredSecuritySchemes(ApiKeyAuthentication.SchemeName)
        );
    }

    /// <summary>Adds what <see cref="RequestBinding"/> reads, which the framework cannot see.</summary>
    private static async Task DescribeAsync(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellation
    )
    {
        if (context.Description.ActionDescriptor.EndpointMetadata.OfType<HttpChain>().FirstOrDefault() is not { } chain)
        {
            return;
        }

        async Task<IOpenApiSchema> ComponentAsync(Type type)
        {
            context.Document!.AddComponent(type.Name, await context.GetOrCreateSchemaAsync(type, null, cancellation));
            return new OpenApiSchemaReference(type.Name, context.Document);
        }

        // The first description of a type is kept. An event is both a body and an answer, and must not depend on
        // which of its routes Wolverine happens to list first.
        if (context.Document!.Components?.Schemas?.ContainsKey(nameof(OwnerEvent)) != true)
        {
            await ComponentAsync(typeof(OwnerEvent));
        }

        operation.Description = null;
        operation.Security = chain.Method.Method.IsDefined(typeof(AllowAnonymousAttribute), false)
            ? []
            : [new() { [new OpenApiSecuritySchemeReference(ApiKeyAuthentication.SchemeName, context.Document)] = [] }];
        if (RequestBinding.ContentOf(chain, typeof(Query<>)) is { } query)
        {
            var fields = (await context.GetOrCreateSchemaAsync(query, null, cancellation)).Properties!;
            operation.Parameters =
            [
                .. operation.Parameters ?? [],
                .. fields.Select(field => QueryParameter(field.Key, field.Value)),
            ];
        }

        if (RequestBinding.ContentOf(chain, typeof(Body<>)) is { } body)
        {
            operation.RequestBody = Request(MediaTypeNames.Application.Json, await ComponentAsync(body), operation);
        }
        else if (
            chain
                .Method.Method.GetParameters()
                .Any(parameter =>
                    parameter.ParameterType == typeof(Upload) || parameter.ParameterType == typeof(LargeUpload)
                )
        )
        {
            operation.RequestBody = Request(
                MediaTypeNames.Text.Csv,
                new OpenApiSchema { Type = JsonSchemaType.String },
                operation
            );
            operation.RequestBody.Content![MediaTypeNames.Application.Octet] = new();
        }

        foreach (
            var status in operation
                .Responses!.Where(response => response.Value.Content is not { Count: > 0 } && response.Key != "204")
                .ToList()
        )
        {
            operation.Responses!.Remove(status.Key);
        }

        operation.Responses!["default"] = new OpenApiResponse
        {
            Description = "The request is refused, and nothing is stored.",
            Content = new Dictionary<string, OpenApiMediaType>
            {
                [Problems.ContentType] = new() { Schema = await ComponentAsync(typeof(Problem)) },
            },
        };
    }

    private static OpenApiParameter QueryParameter(string name, IOpenApiSchema schema) =>
        new()
        {
            Name = name,
            In = ParameterLocation.Query,
            Description = schema.Description,
            Schema = schema,
        };

    private static OpenApiRequestBody Request(string mediaType, IOpenApiSchema schema, OpenApiOperation operation) =>
        new()
        {
            Required = true,
            Content = new Dictionary<string, OpenApiMediaType>
            {
                [mediaType] = new() { Schema = schema, Examples = Examples(operation.OperationId!) },
            },
        };

    /// <summary>The examples file holds named request bodies by operation id.</summary>
    private static Dictionary<string, IOpenApiExample> Examples(string operationId)
    {
        using var file = typeof(ApiDocument).Assembly.GetManifestResourceStream("examples.json")!;
        return JsonNode
            .Parse(file)![operationId]
            ?.AsObject()
            .ToDictionary(
                example => example.Key,
                IOpenApiExample (example) => new OpenApiExample { Value = example.Value!.DeepClone() }
            )
            ?? [];
    }
}

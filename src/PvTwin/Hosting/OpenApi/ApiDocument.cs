using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using PvTwin.Identity;
using Scalar.AspNetCore;

namespace PvTwin.Hosting.OpenApi;

/// <summary>The OpenAPI document, and the page for trying it.</summary>
internal static class ApiDocument
{
    public const string PagePath = "/docs";

    private const string Description =
        "A digital twin of installed PV and battery systems in Germany. Names carry their unit. Shares and "
        + "rates are fractions. Prices are gross, feed-in tariffs net. Periods include `from` and exclude `to`. "
        + "Money out is negative.";

    public static void AddApiDocument(this IServiceCollection services) => services.AddOpenApi("v1", AddTransformers);

    public static void MapApiDocument(this WebApplication app)
    {
        app.MapOpenApi();
        app.MapScalarApiReference(PagePath, ConfigurePage);
    }

    private static void AddTransformers(OpenApiOptions options)
    {
        options.AddOperationTransformer(RouteDescription.CompleteAsync);
        options.AddDocumentTransformer(RouteDescription.AddBodySchemasAsync);
        options.AddDocumentTransformer(DescribeServiceAsync);
    }

    /// <summary>Whatever would call another host is switched off.</summary>
    private static void ConfigurePage(ScalarOptions page) =>
        page.WithTitle("PvTwin API")
            .DisableDefaultFonts()
            .DisableTelemetry()
            .DisableAgent()
            .DisableMcp()
            .HideDeveloperTools()
            .HideClientButton()
            .AddPreferredSecuritySchemes(ApiKeyAuthentication.SchemeName);

    private static Task DescribeServiceAsync(
        OpenApiDocument document,
        OpenApiDocumentTransformerContext context,
        CancellationToken cancellation
    )
    {
        document.Info = new OpenApiInfo
        {
            Title = "PvTwin",
            Version = "1",
            Description = Description,
        };
        document.Servers = [new OpenApiServer { Url = "/" }];

        var bearerKey = new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" };
        document.AddComponent(ApiKeyAuthentication.SchemeName, bearerKey);

        SortTagsAndPaths(document);
        return Task.CompletedTask;
    }

    /// <summary>Wolverine lists the routes in another order when their code is compiled in.</summary>
    private static void SortTagsAndPaths(OpenApiDocument document)
    {
        document.Tags = document.Tags!.OrderBy(tag => tag.Name, StringComparer.Ordinal).ToHashSet();

        var sortedPaths = new OpenApiPaths();
        foreach (var (path, item) in document.Paths.OrderBy(path => path.Key, StringComparer.Ordinal))
        {
            sortedPaths.Add(path, item);
        }

        document.Paths = sortedPaths;
    }
}

using Microsoft.Extensions.DependencyInjection.Extensions;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Formats.Json;
using PvTwin.Hosting.OpenApi;
using PvTwin.Operations;
using PvTwin.Web;
using Wolverine.Http;

namespace PvTwin.Hosting;

/// <summary>Puts the web service together.</summary>
internal static class Service
{
    public static WebApplicationBuilder CreateBuilder(ServiceSettings settings)
    {
        // The caller's folder is neither read nor watched.
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                ApplicationName = typeof(Service).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
                EnvironmentName = Environments.Production,
            }
        );
        builder
            .Logging.SetMinimumLevel(LogLevel.Warning)
            .AddSimpleConsole(console => console.TimestampFormat = "yyyy-MM-dd HH:mm:ss ");

        // Marten would log a failed command with its values, which are readings. The exception is logged without them
        // where it is caught.
        builder.Logging.AddFilter(typeof(Marten.IDocumentStore).FullName, LogLevel.None);
        builder.WebHost.ConfigureKestrel(server => server.AddServerHeader = false);
        builder.Host.AddMessaging(settings);

        AddCore(builder.Services, settings);
        foreach (var feature in Features.All)
        {
            builder.Services.AddSingleton(feature);
            feature.AddServices(builder.Services, settings);
        }

        return builder;
    }

    public static void MapRoutes(WebApplication app)
    {
        app.UseMiddleware<Problems>();
        app.UseRouting();
        app.UseAuthentication();
        app.UseRateLimiter();
        app.UseAuthorization();
        app.Use(StrayQueries.Refuse);
        app.MapHealth();
        app.MapApiDocument();
        app.MapPages();
        app.MapWolverineEndpoints(http =>
        {
            http.AddParameterHandlingStrategy<RequestBinding>();
            http.RequireAuthorizeOnAll();
        });
    }

    private static void AddCore(IServiceCollection services, ServiceSettings settings)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton(settings);
        services.AddSingleton<OperationContexts>();
        services.AddSingleton<Secrets>();
        services.AddSingleton<OutboundHttp>();
        services.AddStorage(settings);
        services.AddScheduling(settings);

        services.AddRateLimits(settings);
        services.AddApiDocument();
        services.AddWolverineHttp();
        services.ConfigureHttpJsonOptions(json => TwinJson.Configure(json.SerializerOptions));
    }
}

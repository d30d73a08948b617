using System.Net.Sockets;
using PvTwin.Core;
using PvTwin.Operations;
using Wolverine.Runtime;

namespace PvTwin.Hosting;

/// <summary>The life of the service as a process: it starts, is prepared, takes requests, and stops.</summary>
internal static class ServiceRun
{
    /// <summary>
    /// Working out outlooks keeps threads busy for a long time. With only one for each core, requests would wait for
    /// the thread pool to grow.
    /// </summary>
    private const int MinThreadsPerCore = 3;

    private const string HostLogCategory = "Microsoft.Extensions.Hosting.Internal.Host";

    /// <param name="urls">The addresses to listen on, separated by semicolons.</param>
    /// <param name="prepare">Gets the services and the first address. Requests wait until it is done.</param>
    public static async Task UntilStoppedAsync(
        ServiceSettings settings,
        string urls,
        Func<IServiceProvider, string, Task> prepare,
        CancellationToken stop
    )
    {
        CheckUrls(urls);
        ThreadPool.SetMinThreads(MinThreadsPerCore * Environment.ProcessorCount, completionPortThreads: 1);

        var prepared = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await using var app = Build(settings, urls, prepared.Task);
        try
        {
            await app.StartAsync(stop);
            await prepare(app.Services, app.Urls.First());
            prepared.SetResult();

            await ResumeWorkAsync(app.Services);
            await app.WaitForShutdownAsync(stop);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            await app.StopAsync(CancellationToken.None);
        }
        catch (Exception exception) when (IsFailureToListen(exception, app))
        {
            await app.StopAsync(CancellationToken.None);

            var cause = exception.GetBaseException().Message;
            throw new SetupException($"PvTwin cannot listen on {urls}: {cause}. Choose another address with --urls.");
        }
    }

    /// <param name="prepared">Every request waits for it.</param>
    private static WebApplication Build(ServiceSettings settings, string urls, Task prepared)
    {
        var builder = Service.CreateBuilder(settings);
        builder.WebHost.UseUrls(urls);

        // A failure to start is reported once, as the command's error.
        builder.Logging.AddFilter(HostLogCategory, LogLevel.Critical);

        var app = builder.Build();
        app.Use(WaitUntilPreparedAsync);
        Service.MapRoutes(app);
        return app;

        async Task WaitUntilPreparedAsync(HttpContext context, RequestDelegate next)
        {
            await prepared.WaitAsync(context.RequestAborted);
            await next(context);
        }
    }

    private static ValueTask ResumeWorkAsync(IServiceProvider services)
    {
        var bus = new MessageBus(services.GetRequiredService<IWolverineRuntime>());
        return bus.SendAsync(new ResumeWork());
    }

    private static bool IsFailureToListen(Exception exception, WebApplication app)
    {
        var hasStarted = app.Lifetime.ApplicationStarted.IsCancellationRequested;
        return !hasStarted && exception is IOException or SocketException;
    }

    private static void CheckUrls(string urls)
    {
        foreach (var url in urls.Split(';'))
        {
            if (!IsListenAddress(url))
            {
                throw new SetupException(
                    $"--urls: '{url}' is no address to listen on. Give one such as http://127.0.0.1:5280."
                );
            }
        }
    }

    private static bool IsListenAddress(string url)
    {
        // Kestrel takes * and + for all interfaces, but they are no valid host of a Uri.
        var withHostName = url.Replace("://*", "://any").Replace("://+", "://any");
        return Uri.TryCreate(withHostName, UriKind.Absolute, out var address)
            && address is { Scheme: "http" or "https", AbsolutePath: "/" };
    }
}

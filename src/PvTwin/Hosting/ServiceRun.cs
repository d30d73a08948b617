using System.Net.Sockets;
using PvTwin.Core;
using PvTwin.Operations;
using Wolverine.Runtime;

namespace PvTwin.Hosting;

/// <summary>The life of the service as a process.</summary>
internal static class ServiceRun
{
    /// <param name="prepare">Gets the services and the address. Requests wait until it is done, so none meets a half-made service.</param>
    public static async Task UntilStoppedAsync(
        ServiceSettings settings,
        string urls,
        Func<IServiceProvider, string, Task> prepare,
        CancellationToken stop
    )
    {
        CheckUrls(urls);

        // Reviews keep threads busy for a long time. With only one for each core, requests would wait for the pool to grow.
        ThreadPool.SetMinThreads(3 * Environment.ProcessorCount, 1);
        var builder = Service.CreateBuilder(settings);
        builder.WebHost.UseUrls(urls);

        // A failure to start is reported once, as the command's error.
        builder.Logging.AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.Critical);
        await using var app = builder.Build();
        var prepared = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        app.Use(
            async (context, next) =>
            {
                await prepared.Task.WaitAsync(context.RequestAborted);
                await next(context);
            }
        );
        Service.MapRoutes(app);
        try
        {
            await app.StartAsync(stop);
            await prepare(app.Services, app.Urls.First());
            prepared.SetResult();
            await new MessageBus(app.Services.GetRequiredService<IWolverineRuntime>()).SendAsync(new ResumeWork());
            await app.WaitForShutdownAsync(stop);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            await app.StopAsync(CancellationToken.None);
        }
        catch (Exception fault)
            when (fault is IOException or SocketException
                && app.Lifetime.ApplicationStarted is { IsCancellationRequested: false }
            )
        {
            await app.StopAsync(CancellationToken.None);
            throw new SetupException(
                $"PvTwin cannot listen on {urls}: {fault.GetBaseException().Message}. Choose another address with --urls."
            );
        }
    }

    private static void CheckUrls(string urls)
    {
        foreach (var url in urls.Split(';'))
        {
            if (
                !Uri.TryCreate(
                    url.Replace("://*", "://any").Replace("://+", "://any"),
                    UriKind.Absolute,
                    out var parsed
                ) || parsed is not { Scheme: "http" or "https", AbsolutePath: "/" }
            )
            {
                throw new SetupException(
                    $"--urls: '{url}' is no address to listen on. Give one such as http://127.0.0.1:5280."
                );
            }
        }
    }
}

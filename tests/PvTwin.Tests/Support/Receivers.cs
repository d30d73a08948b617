using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using MimeKit;
using SmtpServer;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace PvTwin.Tests.Support;

internal static class Ports
{
    /// <summary>
    /// A loopback port that is held but not listened on, so that connecting to it fails and no stranger takes it.
    /// </summary>
    public static Socket Reserve(out int port)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        port = ((IPEndPoint)socket.LocalEndPoint!).Port;
        return socket;
    }
}

/// <param name="Target">The path with its query.</param>
internal sealed record ReceivedRequest(string Target, Dictionary<string, string> Headers, string Body)
{
    public static async Task<ReceivedRequest> ReadAsync(HttpRequest request)
    {
        using var body = new StreamReader(request.Body);
        var headers = request.Headers.ToDictionary(header => header.Key, header => header.Value.ToString());
        return new ReceivedRequest(request.Path + request.QueryString, headers, await body.ReadToEndAsync());
    }
}

/// <summary>A real HTTP server on loopback that notes what it is sent.</summary>
internal sealed class StandIn : IAsyncDisposable
{
    private WebApplication app = null!;

    public ConcurrentQueue<ReceivedRequest> Requests { get; } = [];

    public string Url => app.Urls.Single();

    public static async Task<StandIn> StartAsync(Func<HttpContext, Task> answer, string url = "http://127.0.0.1:0")
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls(url);
        var standIn = new StandIn { app = builder.Build() };
        standIn.app.Run(async context =>
        {
            standIn.Requests.Enqueue(await ReceivedRequest.ReadAsync(context.Request));
            await answer(context);
        });
        await standIn.app.StartAsync();
        return standIn;
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();
}

/// <summary>A real SMTP server on loopback.</summary>
internal sealed class Mailbox : IDisposable
{
    private readonly CancellationTokenSource stop = new();

    public Mailbox(int port)
    {
        var services = new SmtpServer.ComponentModel.ServiceProvider();
        services.Add(new Store(Mails));
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint => endpoint.Endpoint(new IPEndPoint(IPAddress.Loopback, port)))
            .Build();
        _ = new SmtpServer.SmtpServer(options, services).StartAsync(stop.Token);
    }

    public ConcurrentQueue<MimeMessage> Mails { get; } = [];

    public void Dispose()
    {
        stop.Cancel();
        stop.Dispose();
    }

    private sealed class Store(ConcurrentQueue<MimeMessage> mails) : MessageStore
    {
        public override Task<SmtpResponse> SaveAsync(
            ISessionContext context,
            IMessageTransaction transaction,
            ReadOnlySequence<byte> buffer,
            CancellationToken cancellationToken
        )
        {
            mails.Enqueue(MimeMessage.Load(new MemoryStream(buffer.ToArray()), cancellationToken));
            return Task.FromResult(SmtpResponse.Ok);
        }
    }
}

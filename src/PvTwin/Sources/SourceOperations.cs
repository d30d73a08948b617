using PvTwin.Core;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Streams;

namespace PvTwin.Sources;

/// <summary>Sets, shows and removes a system's source.</summary>
internal static class SourceOperations
{
    /// <summary>Replaces any earlier source, and starts to pull from the first day.</summary>
    public static async Task<SourceView> SetAsync(Owned target, SetSource command, OperationContext context)
    {
        var systemId = target.System.Id;
        var url = CheckedUrl(command.Url, context.Outbound);
        command.CheckCredentials();
        var spec = SourceCompletion.Complete(command) with { Url = url };

        var authorization = command.Authorization();
        var source = new InfluxSource(
            systemId,
            ImportId: Guid.NewGuid(),
            spec,
            SealedCredentials: authorization is null ? null : context.Secrets.Seal(authorization, systemId),
            PulledTo: StartOf(spec, target.System.Facts(), context.Now),
            LastPullAt: null,
            LastError: null,
            Warnings: []
        );

        // The lock keeps a pull that is under way from storing its result over this.
        await SystemStream.LockAsync(target, WriteQuery.AnyVersion, context);
        context.Session.Store(source);
        await context.Bus.SendAsync(new PullSource(systemId));
        return SourceView.Of(source);
    }

    public static async Task<SourceView> GetAsync(Owned target, OperationContext context) =>
        await FindAsync(target, context)
        ?? throw new RefusalException(StatusCodes.Status404NotFound, SourceMessages.NoSource());

    /// <returns>Null if the system has none.</returns>
    public static async Task<SourceView?> FindAsync(Owned target, OperationContext context)
    {
        var source = await context.Session.LoadAsync<InfluxSource>(target.System.Id, context.Cancellation);
        return source is null ? null : SourceView.Of(source);
    }

    public static async Task RemoveAsync(Owned target, OperationContext context)
    {
        await SystemStream.LockAsync(target, WriteQuery.AnyVersion, context);
        context.Session.Delete<InfluxSource>(target.System.Id);
    }

    /// <returns>The server's address, ending in a slash.</returns>
    private static string CheckedUrl(string text, OutboundHttp outbound)
    {
        var url = outbound.ParseUrl(text, "url");
        Require.That(url is { Query: "", Fragment: "" }, "url", SourceSpecMessages.UrlHasQuery());
        return url.AbsoluteUri.TrimEnd('/') + "/";
    }

    private static DateTimeOffset StartOf(SourceSpec spec, SystemFacts facts, DateTimeOffset now)
    {
        var start = facts.Calendar.StartOf(spec.From ?? facts.Spec.CommissionedOn);
        return start < now ? start : now;
    }
}

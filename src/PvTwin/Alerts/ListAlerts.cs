using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Formats.Words;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Outlooks;
using PvTwin.Streams;

namespace PvTwin.Alerts;

/// <summary>The alerts that stand for a system today.</summary>
internal static class ListAlerts
{
    /// <param name="wanted">Null for the language of the caller's account.</param>
    public static async Task<Page<Alert>> RunAsync(Readable target, Language? wanted, OperationContext context)
    {
        var language = wanted ?? (await Notifications.OfAsync(target.Caller.AccountId, context)).Language;
        var outlook = await CurrentOutlook.LoadAsync(target, context);
        return new Page<Alert>([.. outlook.Alerts.Select(alert => alert.In(language))], Next: null);
    }
}

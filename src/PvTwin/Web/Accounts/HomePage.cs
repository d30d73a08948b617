using PvTwin.Identity;
using PvTwin.Systems;
using PvTwin.Web.Serving;

namespace PvTwin.Web.Accounts;

/// <summary>Leads each role to where its work begins.</summary>
public sealed class HomePage : WebPage
{
    public override string Title => "PvTwin";

    public override async Task LoadAsync()
    {
        // This page is never shown, so it passes its notices on to the next.
        Request.Cookies.Leave([.. Request.Cookies.TakeNotices()]);

        var start = Request.Caller.Role switch
        {
            Role.Installer => "/fleet",
            Role.Utility => "/research",
            _ => await OwnersStartAsync(),
        };
        Answer = Results.LocalRedirect(start);
    }

    /// <summary>Whoever has just one system is spared the list.</summary>
    private async Task<string> OwnersStartAsync()
    {
        var onlySystemId = await ReadableSystems.OnlyIdAsync(Request.Caller, Request.Context);
        return onlySystemId is null ? "/systems" : $"/systems/{onlySystemId}";
    }
}

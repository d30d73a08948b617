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
        Request.Cookies.Leave([.. Request.Cookies.TakeNotices()]);
        Answer = Results.LocalRedirect(
            Request.Caller.Role switch
            {
                Role.Installer => "/fleet",
                Role.Utility => "/research",
                _ => await ReadableSystems.OnlyIdAsync(Request.Caller, Request.Context) is { } only
                    ? $"/systems/{only}"
                    : "/systems",
            }
        );
    }
}

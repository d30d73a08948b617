using Marten;
using PvTwin.Access;
using PvTwin.Web.Serving;

namespace PvTwin.Web.Accounts;

/// <summary>Leads each role to where its work begins.</summary>
public sealed class HomePage : WebPage
{
    public override string Title => "PvTwin";

    public override async Task LoadAsync()
    {
        Visit.Cookies.Leave([.. Visit.Cookies.TakeNotices()]);
        Answer = Results.LocalRedirect(
            Visit.Caller.Role switch
            {
                Role.Installer => "/fleet",
                Role.Utility => "/research",
                _ => await Visit
                    .Session.SystemsReadableBy(Visit.Caller.AccountId)
                    .Select(system => system.Id)
                    .Take(2)
                    .ToListAsync(Visit.Cancellation)
                    is [var only]
                    ? $"/systems/{only}"
                    : "/systems",
            }
        );
    }
}

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_NZ" sourcelanguage="en_NZ">
  <extra-provenance>Generated from the source. To change the English, change the source.</extra-provenance>
  <context>
    <name>cli.backups</name>
    <message>
      <source>Make a backup, or list those there are.</source>
      <translation>Make a backup, or list those there are.</translation>
    </message>
    <message>
      <source>Write the backup here.</source>
      <translation>Write the backup here.</translation>
    </message>
    <message>
      <source>List the backups instead.</source>
      <translation>List the backups instead.</translation>
    </message>
    <message>
      <source>Replace the data with a backup. The data it replaces is kept.</source>
      <translation>Replace the data with a backup. The data it replaces is kept.</translation>
    </message>
    <message>
      <source>Restored. Run “payday refresh” to bring back anything filed since the backup was made.</source>
      <translation>Restored. Run “payday refresh” to bring back anything filed since the backup was made.</translation>
    </message>
    <message>
      <source>The data it replaced is in {path}.</source>
      <translation>The data it replaced is in {path}.</translation>
    </message>
  </context>
  <context>
    <name>cli.calc</name>
    <message>
      <source>This is not JSON: {why}.</source>
      <translation>This is not JSON: {why}.</translation>
    </message>
    <message>
      <source>Work out deductions. Reads a JSON object a line, and prints one for each.</source>
      <translation>Work out deductions. Reads a JSON object a line, and prints one for each.</translation>
    </message>
    <message>
      <source>Line {n}: {why}</source>
      <translation>Line {n}: {why}</translation>
    </message>
  </context>
  <context>
    <name>cli.clients</name>
    <message>
      <source>The type of account, such as EMP (the default) or GST, or “master” for customer master.</source>
      <translation>The type of account, such as EMP (the default) or GST, or “master” for customer master.</translation>
    </message>
    <message>
      <source>The client list.</source>
      <translation>The client list.</translation>
    </message>
    <message>
      <source>Receive the client's mail from IR.</source>
      <translation>Receive the client's mail from IR.</translation>
    </message>
    <message>
      <source>Receive the client's refunds.</source>
      <translation>Receive the client's refunds.</translation>
    </message>
    <message>
      <source>No client lists are known here. Run “payday clients refresh”.</source>
      <translation>No client lists are known here. Run “payday clients refresh”.</translation>
    </message>
    <message>
      <source>Look after a bureau's clients. --employer names the bureau.</source>
      <translation>Look after a bureau's clients. --employer names the bureau.</translation>
    </message>
    <message>
      <source>List the clients as last fetched.</source>
      <translation>List the clients as last fetched.</translation>
    </message>
    <message>
      <source>Fetch the client lists from IR, and settle anything unconfirmed.</source>
      <translation>Fetch the client lists from IR, and settle anything unconfirmed.</translation>
    </message>
    <message>
      <source>Only this client list.</source>
      <translation>Only this client list.</translation>
    </message>
    <message>
      <source>Only this type of account.</source>
      <translation>Only this type of account.</translation>
    </message>
    <message>
      <source>Fetch one client's links from IR, with where mail and refunds go.</source>
      <translation>Fetch one client's links from IR, with where mail and refunds go.</translation>
    </message>
    <message>
      <source>Give the password in {variable}.</source>
      <translation>Give the password in {variable}.</translation>
    </message>
    <message>
      <source>Show, give or remove the certificate for IR's cloud address.</source>
      <translation>Show, give or remove the certificate for IR's cloud address.</translation>
    </message>
    <message>
      <source>Take it out of the keyring.</source>
      <translation>Take it out of the keyring.</translation>
    </message>
    <message>
      <source>Give a file or --remove, not both.</source>
      <translation>Give a file or --remove, not both.</translation>
    </message>
    <message>
      <source>This computer has no safe keyring, so it was not kept. Name the file in {variable} instead.</source>
      <translation>This computer has no safe keyring, so it was not kept. Name the file in {variable} instead.</translation>
    </message>
    <message>
      <source>IR shows no client list for this business. Make one in myIR, with one client on it.</source>
      <translation>IR shows no client list for this business. Make one in myIR, with one client on it.</translation>
    </message>
    <message>
      <source>Link a client's account.</source>
      <translation>Link a client's account.</translation>
    </message>
    <message>
      <source>What to call the client here.</source>
      <translation>What to call the client here.</translation>
    </message>
    <message>
      <source>I have checked the IRD number, and we hold this client's signed authority to act.</source>
      <translation>I have checked the IRD number, and we hold this client's signed authority to act.</translation>
    </message>
    <message>
      <source>Check the IRD number, then add --authority to confirm that you hold signed authority to act.</source>
      <translation>Check the IRD number, then add --authority to confirm that you hold signed authority to act.</translation>
    </message>
    <message>
      <source>Change where mail and refunds go, or move a client to another list.</source>
      <translation>Change where mail and refunds go, or move a client to another list.</translation>
    </message>
    <message>
      <source>The list to move the client to.</source>
      <translation>The list to move the client to.</translation>
    </message>
    <message>
      <source>End a link, or cancel one that is awaiting approval.</source>
      <translation>End a link, or cancel one that is awaiting approval.</translation>
    </message>
    <message>
      <source>Delink even though something is still due.</source>
      <translation>Delink even though something is still due.</translation>
    </message>
    <message>
      <source>Not delinked. Send these first, or add --anyway:</source>
      <translation>Not delinked. Send these first, or add --anyway:</translation>
    </message>
    <message>
      <source>Set up a linked client as an employer.</source>
      <translation>Set up a linked client as an employer.</translation>
    </message>
  </context>
  <context>
    <name>cli.common</name>
    <message>
      <source>Print one JSON object and nothing else.</source>
      <translation>Print one JSON object and nothing else.</translation>
    </message>
    <message>
      <source>Which employer, when there is a choice.</source>
      <translation>Which employer, when there is a choice.</translation>
    </message>
    <message>
      <source>Answer every query: the return is right as it stands, and is no repeat.</source>
      <translation>Answer every query: the return is right as it stands, and is no repeat.</translation>
    </message>
    <message>
      <source>Give it in PAYDAY_FILE_PASSWORD.</source>
      <translation>Give it in PAYDAY_FILE_PASSWORD.</translation>
    </message>
    <message>
      <source>Sign in to IR in your browser. If it does not open, go to:
{address}</source>
      <translation>Sign in to IR in your browser. If it does not open, go to:
{address}</translation>
    </message>
  </context>
  <context>
    <name>cli.connection</name>
    <message>
      <source>See whether the gateway can be reached, and if not, why.</source>
      <translation>See whether the gateway can be reached, and if not, why.</translation>
    </message>
  </context>
  <context>
    <name>cli.corrections</name>
    <message>
      <source>What changed, in words for IR.</source>
      <translation>What changed, in words for IR.</translation>
    </message>
    <message>
      <source>Only prepare the correction, to export it for myIR.</source>
      <translation>Only prepare the correction, to export it for myIR.</translation>
    </message>
    <message>
      <source>Not sent: mend the errors and try again.</source>
      <translation>Not sent: mend the errors and try again.</translation>
    </message>
    <message>
      <source>Only untaxed items have changed, so the correction is saved and nothing was sent.</source>
      <translation>Only untaxed items have changed, so the correction is saved and nothing was sent.</translation>
    </message>
    <message>
      <source>The correction is ready. Export it with “payday export {id} --format myir”.</source>
      <translation>The correction is ready. Export it with “payday export {id} --format myir”.</translation>
    </message>
    <message>
      <source>{path} must hold exactly one payday for {title}.</source>
      <translation>{path} must hold exactly one payday for {title}.</translation>
    </message>
    <message>
      <source>The file leaves out {n} of the people who were filed, which takes them off the return. It must list everyone who was paid, changed or not.</source>
      <translation>The file leaves out {n} of the people who were filed, which takes them off the return. It must list everyone who was paid, changed or not.</translation>
    </message>
    <message>
      <source>This takes off the return: {names}.</source>
      <translation>This takes off the return: {names}.</translation>
    </message>
    <message>
      <source>Make a filed payday equal to FILE.</source>
      <translation>Make a filed payday equal to FILE.</translation>
    </message>
    <message>
      <source>Withdraw a filed payday.</source>
      <translation>Withdraw a filed payday.</translation>
    </message>
    <message>
      <source>Record what myIR shows of an exported, uploaded or unconfirmed return.</source>
      <translation>Record what myIR shows of an exported, uploaded or unconfirmed return.</translation>
    </message>
  </context>
  <context>
    <name>cli.describe</name>
    <message>
      <source>row {row}</source>
      <translation>row {row}</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>line {line}</translation>
    </message>
    <message>
      <source>{employer}, {form} {day}: {message} To put it right: payday resolve {number} {remedy}</source>
      <translation>{employer}, {form} {day}: {message} To put it right: payday resolve {number} {remedy}</translation>
    </message>
    <message>
      <source>No paydays.</source>
      <translation>No paydays.</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Key</translation>
    </message>
  </context>
  <context>
    <name>cli.discrepancies</name>
    <message>
      <source>Put right a difference with IR, by the number that “payday refresh” gave it.</source>
      <translation>Put right a difference with IR, by the number that “payday refresh” gave it.</translation>
    </message>
    <message>
      <source>Which of a double to reverse. Needed if their figures differ.</source>
      <translation>Which of a double to reverse. Needed if their figures differ.</translation>
    </message>
    <message>
      <source>Their figures differ, so give the wrong one's key with --key.</source>
      <translation>Their figures differ, so give the wrong one's key with --key.</translation>
    </message>
  </context>
  <context>
    <name>cli.employees</name>
    <message>
      <source>No employees.</source>
      <translation>No employees.</translation>
    </message>
    <message>
      <source>Keep the list of employees, and tell IR about starters, changes and leavers.</source>
      <translation>Keep the list of employees, and tell IR about starters, changes and leavers.</translation>
    </message>
    <message>
      <source>List the employees, and what IR has yet to be told.</source>
      <translation>List the employees, and what IR has yet to be told.</translation>
    </message>
    <message>
      <source>Add or update employees from a HED2 file or a spreadsheet.</source>
      <translation>Add or update employees from a HED2 file or a spreadsheet.</translation>
    </message>
    <message>
      <source>IR already knows these people, so they are not starters.</source>
      <translation>IR already knows these people, so they are not starters.</translation>
    </message>
    <message>
      <source>Say what a column holds.</source>
      <translation>Say what a column holds.</translation>
    </message>
    <message>
      <source>Send IR the starters, changes and leavers that are ready.</source>
      <translation>Send IR the starters, changes and leavers that are ready.</translation>
    </message>
    <message>
      <source>Send our records even where IR may hold more than we do.</source>
      <translation>Send our records even where IR may hold more than we do.</translation>
    </message>
    <message>
      <source>To agree, add --overwrite.</source>
      <translation>To agree, add --overwrite.</translation>
    </message>
    <message>
      <source>Save the waiting changes as a HED2 file to upload in myIR.</source>
      <translation>Save the waiting changes as a HED2 file to upload in myIR.</translation>
    </message>
    <message>
      <source>Where to save it.</source>
      <translation>Where to save it.</translation>
    </message>
    <message>
      <source>Upload {path} in myIR, then run “payday employees uploaded”.</source>
      <translation>Upload {path} in myIR, then run “payday employees uploaded”.</translation>
    </message>
    <message>
      <source>Record that myIR accepted the saved file.</source>
      <translation>Record that myIR accepted the saved file.</translation>
    </message>
    <message>
      <source>It was not uploaded, so the changes wait again.</source>
      <translation>It was not uploaded, so the changes wait again.</translation>
    </message>
    <message>
      <source>Fetch and list IR's notices about employees.</source>
      <translation>Fetch and list IR's notices about employees.</translation>
    </message>
    <message>
      <source>Notices issued from this day.</source>
      <translation>Notices issued from this day.</translation>
    </message>
    <message>
      <source>Apply a notice, without fetching.</source>
      <translation>Apply a notice, without fetching.</translation>
    </message>
    <message>
      <source>Show the next pay with and without a notice.</source>
      <translation>Show the next pay with and without a notice.</translation>
    </message>
    <message>
      <source>Give --preview or --apply, not both.</source>
      <translation>Give --preview or --apply, not both.</translation>
    </message>
    <message>
      <source>Notice</source>
      <translation>Notice</translation>
    </message>
    <message>
      <source>No notices.</source>
      <translation>No notices.</translation>
    </message>
  </context>
  <context>
    <name>cli.employer</name>
    <message>
      <source>Set up employers.</source>
      <translation>Set up employers.</translation>
    </message>
    <message>
      <source>Add an employer.</source>
      <translation>Add an employer.</translation>
    </message>
    <message>
      <source>The employer's IRD number.</source>
      <translation>The employer's IRD number.</translation>
    </message>
    <message>
      <source>Where it files.</source>
      <translation>Where it files.</translation>
    </message>
    <message>
      <source>Change an employer's details.</source>
      <translation>Change an employer's details.</translation>
    </message>
    <message>
      <source>List the employers.</source>
      <translation>List the employers.</translation>
    </message>
    <message>
      <source>Sign out of IR, and revoke the token.</source>
      <translation>Sign out of IR, and revoke the token.</translation>
    </message>
    <message>
      <source>Signed out.</source>
      <translation>Signed out.</translation>
    </message>
  </context>
  <context>
    <name>cli.export</name>
    <message>
      <source>Save a return as a spreadsheet or a PDF, or a payday's file for myIR, the bank or Xero.</source>
      <translation>Save a return as a spreadsheet or a PDF, or a payday's file for myIR, the bank or Xero.</translation>
    </message>
    <message>
      <source>A receipt and payslips come only as PDF.</source>
      <translation>A receipt and payslips come only as PDF.</translation>
    </message>
    <message>
      <source>Save one payslip each, in the folder that --output names.</source>
      <translation>Save one payslip each, in the folder that --output names.</translation>
    </message>
    <message>
      <source>Whose wages file, if not the employer's bank.</source>
      <translation>Whose wages file, if not the employer's bank.</translation>
    </message>
    <message>
      <source>--each goes with --report payslips, and --bank with --format bank.</source>
      <translation>--each goes with --report payslips, and --bank with --format bank.</translation>
    </message>
    <message>
      <source>{doubt} To export it anyway, add --checked.</source>
      <translation>{doubt} To export it anyway, add --checked.</translation>
    </message>
    <message>
      <source>Saved {path}. Upload it in myIR, then say so with “payday record {id} filed”.</source>
      <translation>Saved {path}. Upload it in myIR, then say so with “payday record {id} filed”.</translation>
    </message>
    <message>
      <source>Saved {path}. Enter its figures in myIR, then say so with “payday record {id} filed”.</source>
      <translation>Saved {path}. Enter its figures in myIR, then say so with “payday record {id} filed”.</translation>
    </message>
    <message>
      <source>Save a report of a tax year.</source>
      <translation>Save a report of a tax year.</translation>
    </message>
    <message>
      <source>The year in which the tax year ends. Leave it out for this tax year.</source>
      <translation>The year in which the tax year ends. Leave it out for this tax year.</translation>
    </message>
    <message>
      <source>Whose statement.</source>
      <translation>Whose statement.</translation>
    </message>
    <message>
      <source>A statement needs --person, and no other report takes it.</source>
      <translation>A statement needs --person, and no other report takes it.</translation>
    </message>
  </context>
  <context>
    <name>cli.handover</name>
    <message>
      <source>Move an employer, with its history, to another computer.</source>
      <translation>Move an employer, with its history, to another computer.</translation>
    </message>
    <message>
      <source>Write an employer to a file, and stop filing for it here.</source>
      <translation>Write an employer to a file, and stop filing for it here.</translation>
    </message>
    <message>
      <source>Send its password separately.</source>
      <translation>Send its password separately.</translation>
    </message>
    <message>
      <source>The file holds pay details and is not encrypted, so send it securely.</source>
      <translation>The file holds pay details and is not encrypted, so send it securely.</translation>
    </message>
    <message>
      <source>{name} is in {path}, and will not be filed from this computer. {safety}</source>
      <translation>{name} is in {path}, and will not be filed from this computer. {safety}</translation>
    </message>
    <message>
      <source>Take in an employer from a hand-over file.</source>
      <translation>Take in an employer from a hand-over file.</translation>
    </message>
    <message>
      <source>Accept a gateway address that is not IR's.</source>
      <translation>Accept a gateway address that is not IR's.</translation>
    </message>
    <message>
      <source>File here again for an employer that was handed over.</source>
      <translation>File here again for an employer that was handed over.</translation>
    </message>
  </context>
  <context>
    <name>cli.importing</name>
    <message>
      <source>The payday, if the file does not give it.</source>
      <translation>The payday, if the file does not give it.</translation>
    </message>
    <message>
      <source>The pay period's first day, likewise.</source>
      <translation>The pay period's first day, likewise.</translation>
    </message>
    <message>
      <source>The pay period's last day, likewise.</source>
      <translation>The pay period's last day, likewise.</translation>
    </message>
    <message>
      <source>Such as weekly, likewise.</source>
      <translation>Such as weekly, likewise.</translation>
    </message>
    <message>
      <source>Which sheet to read, if several hold pay.</source>
      <translation>Which sheet to read, if several hold pay.</translation>
    </message>
    <message>
      <source>Read and check a pay file. Nothing is stored.</source>
      <translation>Read and check a pay file. Nothing is stored.</translation>
    </message>
    <message>
      <source>{title}: {n} line, gross {gross}, PAYE {paye}</source>
      <translation>{title}: {n} line, gross {gross}, PAYE {paye}</translation>
    </message>
    <message>
      <source>{title}: {n} lines, gross {gross}, PAYE {paye}</source>
      <translation>{title}: {n} lines, gross {gross}, PAYE {paye}</translation>
    </message>
    <message>
      <source>{title} is filed, so nothing was imported. Correct it with “payday amend {id} FILE”.</source>
      <translation>{title} is filed, so nothing was imported. Correct it with “payday amend {id} FILE”.</translation>
    </message>
    <message>
      <source>--replace puts it in the place of what is here.</source>
      <translation>--replace puts it in the place of what is here.</translation>
    </message>
    <message>
      <source>Store the paydays of one or more pay files as drafts.</source>
      <translation>Store the paydays of one or more pay files as drafts.</translation>
    </message>
    <message>
      <source>Put a corrected file in the place of its date's draft.</source>
      <translation>Put a corrected file in the place of its date's draft.</translation>
    </message>
    <message>
      <source>An earlier system filed them. They are kept only for the totals.</source>
      <translation>An earlier system filed them. They are kept only for the totals.</translation>
    </message>
    <message>
      <source>With --already-filed, answer every query.</source>
      <translation>With --already-filed, answer every query.</translation>
    </message>
    <message>
      <source>--anyway goes with --already-filed. A draft's queries are answered on filing.</source>
      <translation>--anyway goes with --already-filed. A draft's queries are answered on filing.</translation>
    </message>
    <message>
      <source>Already imported, so nothing was added.</source>
      <translation>Already imported, so nothing was added.</translation>
    </message>
  </context>
  <context>
    <name>cli.main</name>
    <message>
      <source>Keep New Zealand paydays offline and file them with Inland Revenue.</source>
      <translation>Keep New Zealand paydays offline and file them with Inland Revenue.</translation>
    </message>
    <message>
      <source>Payday Desktop stopped unexpectedly ({cause}). Run “payday list” to see how things stand. The details are in the log, in the data folder.</source>
      <translation>Payday Desktop stopped unexpectedly ({cause}). Run “payday list” to see how things stand. The details are in the log, in the data folder.</translation>
    </message>
  </context>
  <context>
    <name>cli.onboarding</name>
    <message>
      <source>Run IR's onboarding test plans at the employer's gateway, and write the report for IR.</source>
      <translation>Run IR's onboarding test plans at the employer's gateway, and write the report for IR.</translation>
    </message>
    <message>
      <source>Save the report and each request and reply in this folder.</source>
      <translation>Save the report and each request and reply in this folder.</translation>
    </message>
    <message>
      <source>The test numbers and logons that IR supplied. By default, the practice gateway's.</source>
      <translation>The test numbers and logons that IR supplied. By default, the practice gateway's.</translation>
    </message>
    <message>
      <source>Run just these, such as EI015,EI017 or ES.</source>
      <translation>Run just these, such as EI015,EI017 or ES.</translation>
    </message>
    <message>
      <source>Leave out those that have already passed in this folder.</source>
      <translation>Leave out those that have already passed in this folder.</translation>
    </message>
    <message>
      <source>Skipped</source>
      <translation>Skipped</translation>
    </message>
    <message>
      <source>{passed} passed, {failed} failed, {skipped} skipped. The report is {path}.</source>
      <translation>{passed} passed, {failed} failed, {skipped} skipped. The report is {path}.</translation>
    </message>
  </context>
  <context>
    <name>cli.opening</name>
    <message>
      <source>Store opening balances: what everyone was paid this tax year before you joined.</source>
      <translation>Store opening balances: what everyone was paid this tax year before you joined.</translation>
    </message>
    <message>
      <source>The last payday that the balances include.</source>
      <translation>The last payday that the balances include.</translation>
    </message>
    <message>
      <source>Answer every query: the balances are right as they stand.</source>
      <translation>Answer every query: the balances are right as they stand.</translation>
    </message>
    <message>
      <source>Stored {n} opening balance as at {date}.</source>
      <translation>Stored {n} opening balance as at {date}.</translation>
    </message>
    <message>
      <source>Stored {n} opening balances as at {date}.</source>
      <translation>Stored {n} opening balances as at {date}.</translation>
    </message>
  </context>
  <context>
    <name>cli.other</name>
    <message>
      <source>Take the values from this file.</source>
      <translation>Take the values from this file.</translation>
    </message>
    <message>
      <source>The last day of the period.</source>
      <translation>The last day of the period.</translation>
    </message>
    <message>
      <source>IR lets this payer file more than once a month.</source>
      <translation>IR lets this payer file more than once a month.</translation>
    </message>
    <message>
      <source>Confirm a final return, or a refund of everything.</source>
      <translation>Confirm a final return, or a refund of everything.</translation>
    </message>
    <message>
      <source>GST returns, AIM statements and investment income.</source>
      <translation>GST returns, AIM statements and investment income.</translation>
    </message>
    <message>
      <source>“{text}” is not a field and its value, like sales=1150.</source>
      <translation>“{text}” is not a field and its value, like sales=1150.</translation>
    </message>
    <message>
      <source>“{name}” is worked out from the other fields, so it cannot be set.</source>
      <translation>“{name}” is worked out from the other fields, so it cannot be set.</translation>
    </message>
    <message>
      <source>Nothing was changed. Add --yes to confirm: {caution}</source>
      <translation>Nothing was changed. Add --yes to confirm: {caution}</translation>
    </message>
    <message>
      <source>Number {id} is a payday, not one of the other returns.</source>
      <translation>Number {id} is a payday, not one of the other returns.</translation>
    </message>
    <message>
      <source>That has been sent to IR. Correct it with “payday other amend”.</source>
      <translation>That has been sent to IR. Correct it with “payday other amend”.</translation>
    </message>
    <message>
      <source>Start a return. For GST and AIM, IR is first asked what it expects.</source>
      <translation>Start a return. For GST and AIM, IR is first asked what it expects.</translation>
    </message>
    <message>
      <source>Do not ask IR.</source>
      <translation>Do not ask IR.</translation>
    </message>
    <message>
      <source>Give the last day of the period, like --period 30/11/2026.</source>
      <translation>Give the last day of the period, like --period 30/11/2026.</translation>
    </message>
    <message>
      <source>Change fields of a draft.</source>
      <translation>Change fields of a draft.</translation>
    </message>
    <message>
      <source>Give the values to set, like sales=1150, or --from FILE.</source>
      <translation>Give the values to set, like sales=1150, or --from FILE.</translation>
    </message>
    <message>
      <source>Ask IR what it expects of a GST or AIM draft, and bring the draft into line.</source>
      <translation>Ask IR what it expects of a GST or AIM draft, and bring the draft into line.</translation>
    </message>
    <message>
      <source>{n} line</source>
      <translation>{n} line</translation>
    </message>
    <message>
      <source>{n} lines</source>
      <translation>{n} lines</translation>
    </message>
    <message>
      <source>Print a return's fields and findings.</source>
      <translation>Print a return's fields and findings.</translation>
    </message>
    <message>
      <source>Print what IR holds instead.</source>
      <translation>Print what IR holds instead.</translation>
    </message>
    <message>
      <source>List a GST return's or AIM statement's figures, to enter in myIR.</source>
      <translation>List a GST return's or AIM statement's figures, to enter in myIR.</translation>
    </message>
    <message>
      <source>{doubt} To go on anyway, add --checked.</source>
      <translation>{doubt} To go on anyway, add --checked.</translation>
    </message>
    <message>
      <source>File it in myIR, then say so with “payday record {id} filed”.</source>
      <translation>File it in myIR, then say so with “payday record {id} filed”.</translation>
    </message>
    <message>
      <source>List the names of a form's fields.</source>
      <translation>List the names of a form's fields.</translation>
    </message>
    <message>
      <source>Worked out</source>
      <translation>Worked out</translation>
    </message>
    <message>
      <source>Store investment income from IR's CSV layout or a spreadsheet as drafts.</source>
      <translation>Store investment income from IR's CSV layout or a spreadsheet as drafts.</translation>
    </message>
    <message>
      <source>Which return a spreadsheet holds.</source>
      <translation>Which return a spreadsheet holds.</translation>
    </message>
    <message>
      <source>Split a multi-filer's investment income draft into returns of 5,000 lines.</source>
      <translation>Split a multi-filer's investment income draft into returns of 5,000 lines.</translation>
    </message>
    <message>
      <source>Change a filed return, and send the amendment.</source>
      <translation>Change a filed return, and send the amendment.</translation>
    </message>
    <message>
      <source>List the GST returns and AIM statements that IR is waiting for.</source>
      <translation>List the GST returns and AIM statements that IR is waiting for.</translation>
    </message>
    <message>
      <source>List what IR said last time.</source>
      <translation>List what IR said last time.</translation>
    </message>
    <message>
      <source>IR listed nothing, but did not answer for every form.</source>
      <translation>IR listed nothing, but did not answer for every form.</translation>
    </message>
  </context>
  <context>
    <name>cli.payday_lines</name>
    <message>
      <source>Draft a payday. Without a date, it is the next in the pay cycle.</source>
      <translation>Draft a payday. Without a date, it is the next in the pay cycle.</translation>
    </message>
    <message>
      <source>The day people are paid.</source>
      <translation>The day people are paid.</translation>
    </message>
    <message>
      <source>The last payday's people and hours, everyone's usual pay, no lines, or a nil return.</source>
      <translation>The last payday's people and hours, everyone's usual pay, no lines, or a nil return.</translation>
    </message>
    <message>
      <source>There was already a payday on this date. This is a second one.</source>
      <translation>There was already a payday on this date. This is a second one.</translation>
    </message>
    <message>
      <source>Show one payday, with each person's items and net pay.</source>
      <translation>Show one payday, with each person's items and net pay.</translation>
    </message>
    <message>
      <source>Number {id} is not a payday. Use “payday other show”.</source>
      <translation>Number {id} is not a payday. Use “payday other show”.</translation>
    </message>
  </context>
  <context>
    <name>cli.paydays</name>
    <message>
      <source>List the stored paydays and other returns.</source>
      <translation>List the stored paydays and other returns.</translation>
    </message>
    <message>
      <source>Run “payday file {id}” again soon for a definite answer: nothing goes twice. If IR never says, look in myIR and use “payday record {id}”.</source>
      <translation>Run “payday file {id}” again soon for a definite answer: nothing goes twice. If IR never says, look in myIR and use “payday record {id}”.</translation>
    </message>
    <message>
      <source>Do not file it another way. “payday refresh” settles it once IR shows it, or after a day with no sign of it. To settle it sooner, look in myIR and use “payday record {id}”.</source>
      <translation>Do not file it another way. “payday refresh” settles it once IR shows it, or after a day with no sign of it. To settle it sooner, look in myIR and use “payday record {id}”.</translation>
    </message>
    <message>
      <source>If it corrects that one, use “payday amend”. To file it all the same, add --anyway.</source>
      <translation>If it corrects that one, use “payday amend”. To file it all the same, add --anyway.</translation>
    </message>
    <message>
      <source>If it is not in myIR, add --anyway.</source>
      <translation>If it is not in myIR, add --anyway.</translation>
    </message>
    <message>
      <source>If it is right as it stands, add --anyway.</source>
      <translation>If it is right as it stands, add --anyway.</translation>
    </message>
    <message>
      <source>Settle anything unconfirmed, send employee changes, and file what has no errors.</source>
      <translation>Settle anything unconfirmed, send employee changes, and file what has no errors.</translation>
    </message>
    <message>
      <source>Every payday that is not filed yet.</source>
      <translation>Every payday that is not filed yet.</translation>
    </message>
    <message>
      <source>Give the ids to file, or --all.</source>
      <translation>Give the ids to file, or --all.</translation>
    </message>
    <message>
      <source>Fetch statuses, settle anything unconfirmed, and compare with IR. It never files.</source>
      <translation>Fetch statuses, settle anything unconfirmed, and compare with IR. It never files.</translation>
    </message>
    <message>
      <source>Delete a draft, or the unsent correction of a filed return.</source>
      <translation>Delete a draft, or the unsent correction of a filed return.</translation>
    </message>
    <message>
      <source>Removed {title} from this computer. Nothing changes at IR.</source>
      <translation>Removed {title} from this computer. Nothing changes at IR.</translation>
    </message>
    <message>
      <source>Discarded the correction. {title} stays as filed.</source>
      <translation>Discarded the correction. {title} stays as filed.</translation>
    </message>
    <message>
      <source>Deleted the draft {title}.</source>
      <translation>Deleted the draft {title}.</translation>
    </message>
  </context>
  <context>
    <name>cli.paying</name>
    <message>
      <source>To save it anyway, add --anyway.</source>
      <translation>To save it anyway, add --anyway.</translation>
    </message>
    <message>
      <source>Say which account pays the wages, with “payday employer edit --bank-account”.</source>
      <translation>Say which account pays the wages, with “payday employer edit --bank-account”.</translation>
    </message>
    <message>
      <source>Saved {path}. It pays {total} to {n} person on {day}.</source>
      <translation>Saved {path}. It pays {total} to {n} person on {day}.</translation>
    </message>
    <message>
      <source>Saved {path}. It pays {total} to {n} people on {day}.</source>
      <translation>Saved {path}. It pays {total} to {n} people on {day}.</translation>
    </message>
    <message>
      <source>Show what each person on a payday is still owed, and what is left to do.</source>
      <translation>Show what each person on a payday is still owed, and what is left to do.</translation>
    </message>
    <message>
      <source>This step was taken some other way.</source>
      <translation>This step was taken some other way.</translation>
    </message>
    <message>
      <source>Take back the last time that this step was taken.</source>
      <translation>Take back the last time that this step was taken.</translation>
    </message>
    <message>
      <source>Staff have had the amounts from before the correction.</source>
      <translation>Staff have had the amounts from before the correction.</translation>
    </message>
    <message>
      <source>Show what is still owed to IR and how to pay it, or record a payment.</source>
      <translation>Show what is still owed to IR and how to pay it, or record a payment.</translation>
    </message>
    <message>
      <source>Any day in the period.</source>
      <translation>Any day in the period.</translation>
    </message>
    <message>
      <source>Record a payment for that period.</source>
      <translation>Record a payment for that period.</translation>
    </message>
    <message>
      <source>When it was paid, if not today.</source>
      <translation>When it was paid, if not today.</translation>
    </message>
    <message>
      <source>Remove a payment that was recorded by mistake.</source>
      <translation>Remove a payment that was recorded by mistake.</translation>
    </message>
    <message>
      <source>To record a payment, give both --period and --paid.</source>
      <translation>To record a payment, give both --period and --paid.</translation>
    </message>
    <message>
      <source>Nothing is owed for the paydays here.</source>
      <translation>Nothing is owed for the paydays here.</translation>
    </message>
    <message>
      <source>Payment {id}: {amount} on {day}</source>
      <translation>Payment {id}: {amount} on {day}</translation>
    </message>
  </context>
  <context>
    <name>cli.practice</name>
    <message>
      <source>File a sample payday at the practice gateway. Your own data is not touched.</source>
      <translation>File a sample payday at the practice gateway. Your own data is not touched.</translation>
    </message>
    <message>
      <source>Filed at the practice gateway on this computer. Nothing went to Inland Revenue.</source>
      <translation>Filed at the practice gateway on this computer. Nothing went to Inland Revenue.</translation>
    </message>
    <message>
      <source>Run the practice gateway alone, until interrupted.</source>
      <translation>Run the practice gateway alone, until interrupted.</translation>
    </message>
    <message>
      <source>The port. Any free one by default.</source>
      <translation>The port. Any free one by default.</translation>
    </message>
    <message>
      <source>Ask for consent in the browser instead of approving.</source>
      <translation>Ask for consent in the browser instead of approving.</translation>
    </message>
    <message>
      <source>Port {port} cannot be used: {why}.</source>
      <translation>Port {port} cannot be used: {why}.</translation>
    </message>
    <message>
      <source>The practice gateway is at {address}</source>
      <translation>The practice gateway is at {address}</translation>
    </message>
  </context>
  <context>
    <name>cli.privacy</name>
    <message>
      <source>Encrypt the data and its backups with a password.</source>
      <translation>Encrypt the data and its backups with a password.</translation>
    </message>
    <message>
      <source>Set the password from PAYDAY_PASSWORD or a prompt, or change it.</source>
      <translation>Set the password from PAYDAY_PASSWORD or a prompt, or change it.</translation>
    </message>
    <message>
      <source>Keep it in this computer's keyring.</source>
      <translation>Keep it in this computer's keyring.</translation>
    </message>
    <message>
      <source>The password is changed. Copies saved elsewhere keep the password they had.</source>
      <translation>The password is changed. Copies saved elsewhere keep the password they had.</translation>
    </message>
    <message>
      <source>Print this recovery key, and keep it away from the computer: {key}</source>
      <translation>Print this recovery key, and keep it away from the computer: {key}</translation>
    </message>
    <message>
      <source>Decrypt the data and its backups.</source>
      <translation>Decrypt the data and its backups.</translation>
    </message>
    <message>
      <source>Show the records that need no longer be kept, or erase them.</source>
      <translation>Show the records that need no longer be kept, or erase them.</translation>
    </message>
    <message>
      <source>Only those before this date.</source>
      <translation>Only those before this date.</translation>
    </message>
    <message>
      <source>Erase them. This cannot be undone.</source>
      <translation>Erase them. This cannot be undone.</translation>
    </message>
    <message>
      <source>Records from {day} on must still be kept.</source>
      <translation>Records from {day} on must still be kept.</translation>
    </message>
    <message>
      <source>Erased, from before {day}:</source>
      <translation>Erased, from before {day}:</translation>
    </message>
    <message>
      <source>With --yes, these records from before {day} would be erased:</source>
      <translation>With --yes, these records from before {day} would be erased:</translation>
    </message>
    <message>
      <source>Former employees</source>
      <translation>Former employees</translation>
    </message>
    <message>
      <source>Other records</source>
      <translation>Other records</translation>
    </message>
    <message>
      <source>There is nothing to erase from before {day}.</source>
      <translation>There is nothing to erase from before {day}.</translation>
    </message>
    <message>
      <source>These backups still hold old records, as may copies saved elsewhere:</source>
      <translation>These backups still hold old records, as may copies saved elsewhere:</translation>
    </message>
  </context>
  <context>
    <name>cli.selftest</name>
    <message>
      <source>Run every operation and form at the practice gateway. Your own data is not touched.</source>
      <translation>Run every operation and form at the practice gateway. Your own data is not touched.</translation>
    </message>
    <message>
      <source>Save each SOAP request in this folder.</source>
      <translation>Save each SOAP request in this folder.</translation>
    </message>
    <message>
      <source>{n} request went to the practice gateway. Nothing went to Inland Revenue.</source>
      <translation>{n} request went to the practice gateway. Nothing went to Inland Revenue.</translation>
    </message>
    <message>
      <source>{n} requests went to the practice gateway. Nothing went to Inland Revenue.</source>
      <translation>{n} requests went to the practice gateway. Nothing went to Inland Revenue.</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Check</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Result</translation>
    </message>
    <message>
      <source>Found</source>
      <translation>Found</translation>
    </message>
  </context>
  <context>
    <name>cli.spellings</name>
    <message>
      <source>Give the Latin spelling of a name, for myIR's files and the bank's.</source>
      <translation>Give the Latin spelling of a name, for myIR's files and the bank's.</translation>
    </message>
  </context>
  <context>
    <name>domain.admin.employer</name>
    <message>
      <source>Write the gateway's address like https://gateway.example.</source>
      <translation>Write the gateway's address like https://gateway.example.</translation>
    </message>
    <message>
      <source>Inland Revenue</source>
      <translation>Inland Revenue</translation>
    </message>
    <message>
      <source>IR's test gateway</source>
      <translation>IR's test gateway</translation>
    </message>
    <message>
      <source>Practice gateway</source>
      <translation>Practice gateway</translation>
    </message>
    <message>
      <source>I upload a file in myIR</source>
      <translation>I upload a file in myIR</translation>
    </message>
    <message>
      <source>The app sends it straight to IR</source>
      <translation>The app sends it straight to IR</translation>
    </message>
    <message>
      <source>Less usual</source>
      <translation>Less usual</translation>
    </message>
    <message>
      <source>Paying staff</source>
      <translation>Paying staff</translation>
    </message>
    <message>
      <source>Account codes for the journal</source>
      <translation>Account codes for the journal</translation>
    </message>
    <message>
      <source>Write the code as Xero has it, like 477.</source>
      <translation>Write the code as Xero has it, like 477.</translation>
    </message>
    <message>
      <source>Employer name</source>
      <translation>Employer name</translation>
    </message>
    <message>
      <source>How it files</source>
      <translation>How it files</translation>
    </message>
    <message>
      <source>Left empty, it is by upload until Settings has what is needed to send.</source>
      <translation>Left empty, it is by upload until Settings has what is needed to send.</translation>
    </message>
    <message>
      <source>PAYE and ESCT were $500,000 or more last tax year</source>
      <translation>PAYE and ESCT were $500,000 or more last tax year</translation>
    </message>
    <message>
      <source>Only when a PAYE intermediary files and pays for this employer.</source>
      <translation>Only when a PAYE intermediary files and pays for this employer.</translation>
    </message>
    <message>
      <source>Only when IR has given this employer a second payroll account.</source>
      <translation>Only when IR has given this employer a second payroll account.</translation>
    </message>
    <message>
      <source>Other account ids</source>
      <translation>Other account ids</translation>
    </message>
    <message>
      <source>Only to reach one of two accounts of a type, such as a closed one: 123456785GST002.</source>
      <translation>Only to reach one of two accounts of a type, such as a closed one: 123456785GST002.</translation>
    </message>
    <message>
      <source>NZBN</source>
      <translation>NZBN</translation>
    </message>
    <message>
      <source>If given, GST and AIM name the business by this and not by its IRD number.</source>
      <translation>If given, GST and AIM name the business by this and not by its IRD number.</translation>
    </message>
    <message>
      <source>Customer id</source>
      <translation>Customer id</translation>
    </message>
    <message>
      <source>Only when IR keeps this business's client lists under a customer id.</source>
      <translation>Only when IR keeps this business's client lists under a customer id.</translation>
    </message>
    <message>
      <source>We file for this employer as a payroll bureau</source>
      <translation>We file for this employer as a payroll bureau</translation>
    </message>
    <message>
      <source>This business is a bureau, bookkeeper or tax agent with clients</source>
      <translation>This business is a bureau, bookkeeper or tax agent with clients</translation>
    </message>
    <message>
      <source>People are paid</source>
      <translation>People are paid</translation>
    </message>
    <message>
      <source>It pays for work up to</source>
      <translation>It pays for work up to</translation>
    </message>
    <message>
      <source>Wages are paid from</source>
      <translation>Wages are paid from</translation>
    </message>
    <message>
      <source>Bank</source>
      <translation>Bank</translation>
    </message>
    <message>
      <source>Leave it empty to go by the account number.</source>
      <translation>Leave it empty to go by the account number.</translation>
    </message>
    <message>
      <source>Another system pays staff and keeps the books, so remind me only of IR</source>
      <translation>Another system pays staff and keeps the books, so remind me only of IR</translation>
    </message>
    <message>
      <source>There is no accounting system, so do not remind me of the journal</source>
      <translation>There is no accounting system, so do not remind me of the journal</translation>
    </message>
    <message>
      <source>Reimbursements</source>
      <translation>Reimbursements</translation>
    </message>
    <message>
      <source>Payable to IR</source>
      <translation>Payable to IR</translation>
    </message>
    <message>
      <source>Other deductions payable</source>
      <translation>Other deductions payable</translation>
    </message>
    <message>
      <source>Net wages payable</source>
      <translation>Net wages payable</translation>
    </message>
    <message>
      <source>Xero's name for no GST</source>
      <translation>Xero's name for no GST</translation>
    </message>
    <message>
      <source>The account id starts with the employer's own IRD number.</source>
      <translation>The account id starts with the employer's own IRD number.</translation>
    </message>
    <message>
      <source>This is a long way from the payday. Check both dates.</source>
      <translation>This is a long way from the payday. Check both dates.</translation>
    </message>
    <message>
      <source>The pay cycle needs this too. Fill it in.</source>
      <translation>The pay cycle needs this too. Fill it in.</translation>
    </message>
  </context>
  <context>
    <name>domain.admin.identifiers</name>
    <message>
      <source>This is not an NZBN, which has 13 digits and starts with 94. Look for a mistyped digit.</source>
      <translation>This is not an NZBN, which has 13 digits and starts with 94. Look for a mistyped digit.</translation>
    </message>
    <message>
      <source>Write each account id like 123456785GST002, with commas between.</source>
      <translation>Write each account id like 123456785GST002, with commas between.</translation>
    </message>
    <message>
      <source>These can be only for the accounts {types}.</source>
      <translation>These can be only for the accounts {types}.</translation>
    </message>
    <message>
      <source>Give only one id for each type of account.</source>
      <translation>Give only one id for each type of account.</translation>
    </message>
    <message>
      <source>Write the customer id as digits alone.</source>
      <translation>Write the customer id as digits alone.</translation>
    </message>
  </context>
  <context>
    <name>domain.admin.settings</name>
    <message>
      <source>For every gateway</source>
      <translation>For every gateway</translation>
    </message>
    <message>
      <source>Leave out the user name and password. A password is never kept in Settings.</source>
      <translation>Leave out the user name and password. A password is never kept in Settings.</translation>
    </message>
    <message>
      <source>This is a set-up script, which the app cannot follow. Ask IT for the proxy's address.</source>
      <translation>This is a set-up script, which the app cannot follow. Ask IT for the proxy's address.</translation>
    </message>
    <message>
      <source>Write the proxy's name and port, like proxy.example:8080.</source>
      <translation>Write the proxy's name and port, like proxy.example:8080.</translation>
    </message>
    <message>
      <source>Write the ports as numbers with commas between, like 49200, 49201.</source>
      <translation>Write the ports as numbers with commas between, like 49200, 49201.</translation>
    </message>
    <message>
      <source>Write the address like https://provider.example/ir. It must start with https://.</source>
      <translation>Write the address like https://provider.example/ir. It must start with https://.</translation>
    </message>
    <message>
      <source>Client id</source>
      <translation>Client id</translation>
    </message>
    <message>
      <source>Software provider</source>
      <translation>Software provider</translation>
    </message>
    <message>
      <source>Redirect ports</source>
      <translation>Redirect ports</translation>
    </message>
    <message>
      <source>The ports registered with IR, with commas between. The first free one is used.</source>
      <translation>The ports registered with IR, with commas between. The first free one is used.</translation>
    </message>
    <message>
      <source>Token address</source>
      <translation>Token address</translation>
    </message>
    <message>
      <source>Only if your provider keeps the secret on its own server, which then sees each sign-in.</source>
      <translation>Only if your provider keeps the secret on its own server, which then sees each sign-in.</translation>
    </message>
    <message>
      <source>Seconds to wait for IR</source>
      <translation>Seconds to wait for IR</translation>
    </message>
    <message>
      <source>Intermediation service path</source>
      <translation>Intermediation service path</translation>
    </message>
    <message>
      <source>Write the path like /gateway2/gws/intermediation/.</source>
      <translation>Write the path like /gateway2/gws/intermediation/.</translation>
    </message>
    <message>
      <source>IR no longer lists a desktop address for this service. Ask IR if this one fails.</source>
      <translation>IR no longer lists a desktop address for this service. Ask IR if this one fails.</translation>
    </message>
    <message>
      <source>Proxy</source>
      <translation>Proxy</translation>
    </message>
    <message>
      <source>Leave this empty to use the computer's own fixed proxy. Write none to go without one.</source>
      <translation>Leave this empty to use the computer's own fixed proxy. Write none to go without one.</translation>
    </message>
  </context>
  <context>
    <name>domain.bureau.clients</name>
    <message>
      <source>Payroll</source>
      <translation>Payroll</translation>
    </message>
    <message>
      <source>Income tax</source>
      <translation>Income tax</translation>
    </message>
    <message>
      <source>Fringe benefit tax</source>
      <translation>Fringe benefit tax</translation>
    </message>
    <message>
      <source>Withholding tax on interest</source>
      <translation>Withholding tax on interest</translation>
    </message>
    <message>
      <source>Withholding tax on dividends</source>
      <translation>Withholding tax on dividends</translation>
    </message>
    <message>
      <source>Other resident withholding tax</source>
      <translation>Other resident withholding tax</translation>
    </message>
    <message>
      <source>Non-resident withholding tax</source>
      <translation>Non-resident withholding tax</translation>
    </message>
    <message>
      <source>Approved issuer levy</source>
      <translation>Approved issuer levy</translation>
    </message>
    <message>
      <source>Account information provider</source>
      <translation>Account information provider</translation>
    </message>
    <message>
      <source>Casino duty</source>
      <translation>Casino duty</translation>
    </message>
    <message>
      <source>Common Reporting Standard</source>
      <translation>Common Reporting Standard</translation>
    </message>
    <message>
      <source>COVID-19 support payments</source>
      <translation>COVID-19 support payments</translation>
    </message>
    <message>
      <source>Donation tax credit</source>
      <translation>Donation tax credit</translation>
    </message>
    <message>
      <source>Environmental restoration</source>
      <translation>Environmental restoration</translation>
    </message>
    <message>
      <source>FATCA</source>
      <translation>FATCA</translation>
    </message>
    <message>
      <source>Foreign trust</source>
      <translation>Foreign trust</translation>
    </message>
    <message>
      <source>Gaming machine duty</source>
      <translation>Gaming machine duty</translation>
    </message>
    <message>
      <source>GST on goods sold for a debt</source>
      <translation>GST on goods sold for a debt</translation>
    </message>
    <message>
      <source>Income equalisation</source>
      <translation>Income equalisation</translation>
    </message>
    <message>
      <source>Lottery duty</source>
      <translation>Lottery duty</translation>
    </message>
    <message>
      <source>Multi-payment option</source>
      <translation>Multi-payment option</translation>
    </message>
    <message>
      <source>Payroll subsidy</source>
      <translation>Payroll subsidy</translation>
    </message>
    <message>
      <source>Portfolio investment entity</source>
      <translation>Portfolio investment entity</translation>
    </message>
    <message>
      <source>Research and development tax incentive</source>
      <translation>Research and development tax incentive</translation>
    </message>
    <message>
      <source>Residential land withholding tax</source>
      <translation>Residential land withholding tax</translation>
    </message>
    <message>
      <source>Resurgence support payment</source>
      <translation>Resurgence support payment</translation>
    </message>
    <message>
      <source>Rulings and determinations</source>
      <translation>Rulings and determinations</translation>
    </message>
    <message>
      <source>Small business cashflow loan</source>
      <translation>Small business cashflow loan</translation>
    </message>
    <message>
      <source>Totalisator duty</source>
      <translation>Totalisator duty</translation>
    </message>
    <message>
      <source>Unclaimed money</source>
      <translation>Unclaimed money</translation>
    </message>
    <message>
      <source>Working for Families</source>
      <translation>Working for Families</translation>
    </message>
    <message>
      <source>Customer master</source>
      <translation>Customer master</translation>
    </message>
    <message>
      <source>Tax agent</source>
      <translation>Tax agent</translation>
    </message>
    <message>
      <source>Bookkeeper</source>
      <translation>Bookkeeper</translation>
    </message>
    <message>
      <source>PAYE intermediary</source>
      <translation>PAYE intermediary</translation>
    </message>
    <message>
      <source>Payroll bureau</source>
      <translation>Payroll bureau</translation>
    </message>
    <message>
      <source>Other representative</source>
      <translation>Other representative</translation>
    </message>
    <message>
      <source>{role} list {id}</source>
      <translation>{role} list {id}</translation>
    </message>
    <message>
      <source>For your own list. IR does not give names.</source>
      <translation>For your own list. IR does not give names.</translation>
    </message>
    <message>
      <source>Link to {client}</source>
      <translation>Link to {client}</translation>
    </message>
    <message>
      <source>Delink of {client}</source>
      <translation>Delink of {client}</translation>
    </message>
    <message>
      <source>Change of the link to {client}</source>
      <translation>Change of the link to {client}</translation>
    </message>
    <message>
      <source>That is not one of your client lists. Fetch the lists from IR again.</source>
      <translation>That is not one of your client lists. Fetch the lists from IR again.</translation>
    </message>
    <message>
      <source>Link one of the client's accounts before becoming customer master.</source>
      <translation>Link one of the client's accounts before becoming customer master.</translation>
    </message>
    <message>
      <source>That is linked already.</source>
      <translation>That is linked already.</translation>
    </message>
    <message>
      <source>Only a tax agent or PAYE intermediary can receive a client's mail.</source>
      <translation>Only a tax agent or PAYE intermediary can receive a client's mail.</translation>
    </message>
    <message>
      <source>Only a tax agent or PAYE intermediary can receive refunds.</source>
      <translation>Only a tax agent or PAYE intermediary can receive refunds.</translation>
    </message>
  </context>
  <context>
    <name>domain.errors</name>
    <message>
      <source>Some of this data was written by a newer version of Payday Desktop: this one does not know “{names}”. That record has not been changed or sent. Install the latest version to use it.</source>
      <translation>Some of this data was written by a newer version of Payday Desktop: this one does not know “{names}”. That record has not been changed or sent. Install the latest version to use it.</translation>
    </message>
  </context>
  <context>
    <name>domain.findings</name>
    <message>
      <source>Error</source>
      <translation>Error</translation>
    </message>
    <message>
      <source>Query</source>
      <translation>Query</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Warning</translation>
    </message>
  </context>
  <context>
    <name>domain.joining.coverage</name>
    <message>
      <source>The total counts from {date}. Any pay before that is not held here.</source>
      <translation>The total counts from {date}. Any pay before that is not held here.</translation>
    </message>
    <message>
      <source>No payday is held between {one} and {other}, so the total leaves out any pay made then.</source>
      <translation>No payday is held between {one} and {other}, so the total leaves out any pay made then.</translation>
    </message>
    <message>
      <source>The year to date includes the opening balance as at {date}.</source>
      <translation>The year to date includes the opening balance as at {date}.</translation>
    </message>
  </context>
  <context>
    <name>domain.joining.opening</name>
    <message>
      <source>With the ACC earners' levy.</source>
      <translation>With the ACC earners' levy.</translation>
    </message>
    <message>
      <source>After ESCT.</source>
      <translation>After ESCT.</translation>
    </message>
    <message>
      <source>The deductions come to more than this gross. Check each amount's column.</source>
      <translation>The deductions come to more than this gross. Check each amount's column.</translation>
    </message>
    <message>
      <source>They are on the list twice. Give each person one row.</source>
      <translation>They are on the list twice. Give each person one row.</translation>
    </message>
  </context>
  <context>
    <name>domain.joining.overlaps</name>
    <message>
      <source>The opening balances hold all pay up to {date}, so your earlier system may have filed this. If it did not, file it, and see that the balances include it.</source>
      <translation>The opening balances hold all pay up to {date}, so your earlier system may have filed this. If it did not, file it, and see that the balances include it.</translation>
    </message>
    <message>
      <source>Your earlier system filed the same pay for {name}, for the same period, on {date}. Filing it again counts it twice.</source>
      <translation>Your earlier system filed the same pay for {name}, for the same period, on {date}. Filing it again counts it twice.</translation>
    </message>
  </context>
  <context>
    <name>domain.joining.staff_row</name>
    <message>
      <source>Type No, Yes for a member on the minimum rate, or their rate: {rates}. For a starter whom you enrol, type Enrol.</source>
      <translation>Type No, Yes for a member on the minimum rate, or their rate: {rates}. For a starter whom you enrol, type Enrol.</translation>
    </message>
    <message>
      <source>Enrol</source>
      <translation>Enrol</translation>
    </message>
    <message>
      <source>Such as M or M SL.</source>
      <translation>Such as M or M SL.</translation>
    </message>
    <message>
      <source>The day they began working for you, as dd/mm/yyyy.</source>
      <translation>The day they began working for you, as dd/mm/yyyy.</translation>
    </message>
    <message>
      <source>No, Yes for the minimum rate, or their rate, such as 4. For a starter whom you enrol, Enrol.</source>
      <translation>No, Yes for the minimum rate, or their rate, such as 4. For a starter whom you enrol, Enrol.</translation>
    </message>
    <message>
      <source>Leave this empty for a salary.</source>
      <translation>Leave this empty for a salary.</translation>
    </message>
    <message>
      <source>Leave this empty for a casual.</source>
      <translation>Leave this empty for a casual.</translation>
    </message>
    <message>
      <source>Leave this empty for an hourly rate.</source>
      <translation>Leave this empty for an hourly rate.</translation>
    </message>
    <message>
      <source>For the wages file. You can add it later.</source>
      <translation>For the wages file. You can add it later.</translation>
    </message>
    <message>
      <source>This is taken as a whole year's salary. Check it.</source>
      <translation>This is taken as a whole year's salary. Check it.</translation>
    </message>
    <message>
      <source>They are a starter, so IR is to be told of them.</source>
      <translation>They are a starter, so IR is to be told of them.</translation>
    </message>
    <message>
      <source>A starter aged 18 to 64 is usually enrolled. If they are, type Enrol.</source>
      <translation>A starter aged 18 to 64 is usually enrolled. If they are, type Enrol.</translation>
    </message>
    <message>
      <source>Someone above has this IRD number too. Check both.</source>
      <translation>Someone above has this IRD number too. Check both.</translation>
    </message>
    <message>
      <source>Someone above has this name and no IRD number too. Add a middle name to one.</source>
      <translation>Someone above has this name and no IRD number too. Add a middle name to one.</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.aim</name>
    <message>
      <source>AIM statement</source>
      <translation>AIM statement</translation>
    </message>
    <message>
      <source>IR takes AIM statements only from accounting software that it has approved for AIM, and Payday Desktop is not approved. Take the figures from approved software, and ask IR before you file.</source>
      <translation>IR takes AIM statements only from accounting software that it has approved for AIM, and Payday Desktop is not approved. Take the figures from approved software, and ask IR before you file.</translation>
    </message>
    <message>
      <source>The filed statement already asked for a refund, and this asks again. Look in myIR, and leave out whatever IR has paid.</source>
      <translation>The filed statement already asked for a refund, and this asks again. Look in myIR, and leave out whatever IR has paid.</translation>
    </message>
    <message>
      <source>To be refunded</source>
      <translation>To be refunded</translation>
    </message>
    <message>
      <source>{figure}, as adjusted</source>
      <translation>{figure}, as adjusted</translation>
    </message>
    <message>
      <source>Ask IR to refund all the credit in the income tax account.</source>
      <translation>Ask IR to refund all the credit in the income tax account.</translation>
    </message>
    <message>
      <source>Every ledger figure is zero. Enter the figures for the year to date.</source>
      <translation>Every ledger figure is zero. Enter the figures for the year to date.</translation>
    </message>
    <message>
      <source>{number} is listed more than once. Keep one entry.</source>
      <translation>{number} is listed more than once. Keep one entry.</translation>
    </message>
    <message>
      <source>IR has not been asked if this business may use AIM. Use “Ask IR about this period”.</source>
      <translation>IR has not been asked if this business may use AIM. Use “Ask IR about this period”.</translation>
    </message>
    <message>
      <source>The instalment depends on the previous statement, which is not known here. Enter its year-to-date liability, or 0 if this is the year's first.</source>
      <translation>The instalment depends on the previous statement, which is not known here. Enter its year-to-date liability, or 0 if this is the year's first.</translation>
    </message>
    <message>
      <source>The figures above come to {amount}. This is sent as it stands: clear it to use theirs.</source>
      <translation>The figures above come to {amount}. This is sent as it stands: clear it to use theirs.</translation>
    </message>
    <message>
      <source>The instalment falls after the period, usually on {day}.</source>
      <translation>The instalment falls after the period, usually on {day}.</translation>
    </message>
    <message>
      <source>This period's instalment is usually on {day}. Check the date.</source>
      <translation>This period's instalment is usually on {day}. Check the date.</translation>
    </message>
    <message>
      <source>Someone joining AIM has no previous statement. Clear this, or untick joining.</source>
      <translation>Someone joining AIM has no previous statement. Clear this, or untick joining.</translation>
    </message>
    <message>
      <source>{amount} has been overpaid. Choose to hold, transfer or refund it.</source>
      <translation>{amount} has been overpaid. Choose to hold, transfer or refund it.</translation>
    </message>
    <message>
      <source>Enter the amount to refund, or choose “Refund all of it”.</source>
      <translation>Enter the amount to refund, or choose “Refund all of it”.</translation>
    </message>
    <message>
      <source>Add a transfer, or choose “Hold all of it at IR”.</source>
      <translation>Add a transfer, or choose “Hold all of it at IR”.</translation>
    </message>
    <message>
      <source>The refund and transfers come to more than the {amount} that this statement shows as overpaid.</source>
      <translation>The refund and transfers come to more than the {amount} that this statement shows as overpaid.</translation>
    </message>
    <message>
      <source>IR shows an income tax balance of {balance}, penalties of {penalties}, interest of {interest}, residual income tax of {residual} and a loss carried forward of {loss}.</source>
      <translation>IR shows an income tax balance of {balance}, penalties of {penalties}, interest of {interest}, residual income tax of {residual} and a loss carried forward of {loss}.</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.aim_statement</name>
    <message>
      <source>Hold all of it at IR</source>
      <translation>Hold all of it at IR</translation>
    </message>
    <message>
      <source>Transfer it, and hold any left</source>
      <translation>Transfer it, and hold any left</translation>
    </message>
    <message>
      <source>Refund a set amount</source>
      <translation>Refund a set amount</translation>
    </message>
    <message>
      <source>Refund all of it</source>
      <translation>Refund all of it</translation>
    </message>
    <message>
      <source>Drop</source>
      <translation>Drop</translation>
    </message>
    <message>
      <source>Already listed</source>
      <translation>Already listed</translation>
    </message>
    <message>
      <source>Enter the month's number, such as 3 for March.</source>
      <translation>Enter the month's number, such as 3 for March.</translation>
    </message>
    <message>
      <source>The statement</source>
      <translation>The statement</translation>
    </message>
    <message>
      <source>Trading, year to date</source>
      <translation>Trading, year to date</translation>
    </message>
    <message>
      <source>Other income, year to date</source>
      <translation>Other income, year to date</translation>
    </message>
    <message>
      <source>Expenses, year to date</source>
      <translation>Expenses, year to date</translation>
    </message>
    <message>
      <source>Profit</source>
      <translation>Profit</translation>
    </message>
    <message>
      <source>Assets</source>
      <translation>Assets</translation>
    </message>
    <message>
      <source>Liabilities and equity</source>
      <translation>Liabilities and equity</translation>
    </message>
    <message>
      <source>Other information</source>
      <translation>Other information</translation>
    </message>
    <message>
      <source>If provisional tax has been overpaid</source>
      <translation>If provisional tax has been overpaid</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Change</translation>
    </message>
    <message>
      <source>Worked out, unless you type your accounting software's figure.</source>
      <translation>Worked out, unless you type your accounting software's figure.</translation>
    </message>
    <message>
      <source>The difference, not the new total.</source>
      <translation>The difference, not the new total.</translation>
    </message>
    <message>
      <source>A difference too. It replaces the software's.</source>
      <translation>A difference too. It replaces the software's.</translation>
    </message>
    <message>
      <source>Instalment date</source>
      <translation>Instalment date</translation>
    </message>
    <message>
      <source>Month in which the income year ends</source>
      <translation>Month in which the income year ends</translation>
    </message>
    <message>
      <source>Income tax return</source>
      <translation>Income tax return</translation>
    </message>
    <message>
      <source>Some ledger figures need adjusting</source>
      <translation>Some ledger figures need adjusting</translation>
    </message>
    <message>
      <source>First statement, joining AIM part-way through the year</source>
      <translation>First statement, joining AIM part-way through the year</translation>
    </message>
    <message>
      <source>First statement of the year, with income over $5 million</source>
      <translation>First statement of the year, with income over $5 million</translation>
    </message>
    <message>
      <source>Sales and services</source>
      <translation>Sales and services</translation>
    </message>
    <message>
      <source>Opening stock</source>
      <translation>Opening stock</translation>
    </message>
    <message>
      <source>Closing stock</source>
      <translation>Closing stock</translation>
    </message>
    <message>
      <source>Closing stock: software's adjustment</source>
      <translation>Closing stock: software's adjustment</translation>
    </message>
    <message>
      <source>Closing stock: your adjustment</source>
      <translation>Closing stock: your adjustment</translation>
    </message>
    <message>
      <source>Gross profit</source>
      <translation>Gross profit</translation>
    </message>
    <message>
      <source>Interest received</source>
      <translation>Interest received</translation>
    </message>
    <message>
      <source>Dividends received</source>
      <translation>Dividends received</translation>
    </message>
    <message>
      <source>Rent, lease and licence income</source>
      <translation>Rent, lease and licence income</translation>
    </message>
    <message>
      <source>Other income</source>
      <translation>Other income</translation>
    </message>
    <message>
      <source>Bad debts</source>
      <translation>Bad debts</translation>
    </message>
    <message>
      <source>Depreciation and amortisation</source>
      <translation>Depreciation and amortisation</translation>
    </message>
    <message>
      <source>Insurance</source>
      <translation>Insurance</translation>
    </message>
    <message>
      <source>Interest paid</source>
      <translation>Interest paid</translation>
    </message>
    <message>
      <source>Professional and consulting fees</source>
      <translation>Professional and consulting fees</translation>
    </message>
    <message>
      <source>Property rates</source>
      <translation>Property rates</translation>
    </message>
    <message>
      <source>Rent, lease and licence payments</source>
      <translation>Rent, lease and licence payments</translation>
    </message>
    <message>
      <source>Repairs and maintenance</source>
      <translation>Repairs and maintenance</translation>
    </message>
    <message>
      <source>Research and development</source>
      <translation>Research and development</translation>
    </message>
    <message>
      <source>Pay to related parties</source>
      <translation>Pay to related parties</translation>
    </message>
    <message>
      <source>Salaries and wages</source>
      <translation>Salaries and wages</translation>
    </message>
    <message>
      <source>Contractor payments</source>
      <translation>Contractor payments</translation>
    </message>
    <message>
      <source>Other expenses</source>
      <translation>Other expenses</translation>
    </message>
    <message>
      <source>Exceptional items</source>
      <translation>Exceptional items</translation>
    </message>
    <message>
      <source>Net profit before tax</source>
      <translation>Net profit before tax</translation>
    </message>
    <message>
      <source>Tax adjustments</source>
      <translation>Tax adjustments</translation>
    </message>
    <message>
      <source>Taxable profit</source>
      <translation>Taxable profit</translation>
    </message>
    <message>
      <source>Debtors</source>
      <translation>Debtors</translation>
    </message>
    <message>
      <source>Debtors: software's adjustment</source>
      <translation>Debtors: software's adjustment</translation>
    </message>
    <message>
      <source>Debtors: your adjustment</source>
      <translation>Debtors: your adjustment</translation>
    </message>
    <message>
      <source>Cash and deposits</source>
      <translation>Cash and deposits</translation>
    </message>
    <message>
      <source>Other current assets</source>
      <translation>Other current assets</translation>
    </message>
    <message>
      <source>Vehicles</source>
      <translation>Vehicles</translation>
    </message>
    <message>
      <source>Plant and machinery</source>
      <translation>Plant and machinery</translation>
    </message>
    <message>
      <source>Furniture and fittings</source>
      <translation>Furniture and fittings</translation>
    </message>
    <message>
      <source>Land</source>
      <translation>Land</translation>
    </message>
    <message>
      <source>Buildings</source>
      <translation>Buildings</translation>
    </message>
    <message>
      <source>Other fixed assets</source>
      <translation>Other fixed assets</translation>
    </message>
    <message>
      <source>Intangibles</source>
      <translation>Intangibles</translation>
    </message>
    <message>
      <source>Shares and ownership interests</source>
      <translation>Shares and ownership interests</translation>
    </message>
    <message>
      <source>Term deposits</source>
      <translation>Term deposits</translation>
    </message>
    <message>
      <source>Other non-current assets</source>
      <translation>Other non-current assets</translation>
    </message>
    <message>
      <source>Provisions</source>
      <translation>Provisions</translation>
    </message>
    <message>
      <source>Provisions: software's adjustment</source>
      <translation>Provisions: software's adjustment</translation>
    </message>
    <message>
      <source>Provisions: your adjustment</source>
      <translation>Provisions: your adjustment</translation>
    </message>
    <message>
      <source>Provision for shareholder salaries</source>
      <translation>Provision for shareholder salaries</translation>
    </message>
    <message>
      <source>Shareholder salaries: software's adjustment</source>
      <translation>Shareholder salaries: software's adjustment</translation>
    </message>
    <message>
      <source>Shareholder salaries: your adjustment</source>
      <translation>Shareholder salaries: your adjustment</translation>
    </message>
    <message>
      <source>Creditors</source>
      <translation>Creditors</translation>
    </message>
    <message>
      <source>Creditors: software's adjustment</source>
      <translation>Creditors: software's adjustment</translation>
    </message>
    <message>
      <source>Creditors: your adjustment</source>
      <translation>Creditors: your adjustment</translation>
    </message>
    <message>
      <source>Current loans</source>
      <translation>Current loans</translation>
    </message>
    <message>
      <source>Other current liabilities</source>
      <translation>Other current liabilities</translation>
    </message>
    <message>
      <source>Non-current liabilities</source>
      <translation>Non-current liabilities</translation>
    </message>
    <message>
      <source>Owners' equity</source>
      <translation>Owners' equity</translation>
    </message>
    <message>
      <source>Tax depreciation</source>
      <translation>Tax depreciation</translation>
    </message>
    <message>
      <source>Tax depreciation: software's adjustment</source>
      <translation>Tax depreciation: software's adjustment</translation>
    </message>
    <message>
      <source>Tax depreciation: your adjustment</source>
      <translation>Tax depreciation: your adjustment</translation>
    </message>
    <message>
      <source>Untaxed realised gains and receipts</source>
      <translation>Untaxed realised gains and receipts</translation>
    </message>
    <message>
      <source>Additions to fixed assets</source>
      <translation>Additions to fixed assets</translation>
    </message>
    <message>
      <source>Disposals of fixed assets</source>
      <translation>Disposals of fixed assets</translation>
    </message>
    <message>
      <source>Depreciation recovered</source>
      <translation>Depreciation recovered</translation>
    </message>
    <message>
      <source>Depreciation recovered: software's adjustment</source>
      <translation>Depreciation recovered: software's adjustment</translation>
    </message>
    <message>
      <source>Depreciation recovered: your adjustment</source>
      <translation>Depreciation recovered: your adjustment</translation>
    </message>
    <message>
      <source>Losses</source>
      <translation>Losses</translation>
    </message>
    <message>
      <source>Private use</source>
      <translation>Private use</translation>
    </message>
    <message>
      <source>Private use: software's adjustment</source>
      <translation>Private use: software's adjustment</translation>
    </message>
    <message>
      <source>Private use: your adjustment</source>
      <translation>Private use: your adjustment</translation>
    </message>
    <message>
      <source>Dividends paid</source>
      <translation>Dividends paid</translation>
    </message>
    <message>
      <source>Drawings</source>
      <translation>Drawings</translation>
    </message>
    <message>
      <source>Current account balances</source>
      <translation>Current account balances</translation>
    </message>
    <message>
      <source>Deductible loss on fixed assets</source>
      <translation>Deductible loss on fixed assets</translation>
    </message>
    <message>
      <source>Other adjustments</source>
      <translation>Other adjustments</translation>
    </message>
    <message>
      <source>Year-to-date liability</source>
      <translation>Year-to-date liability</translation>
    </message>
    <message>
      <source>Liability on the previous statement</source>
      <translation>Liability on the previous statement</translation>
    </message>
    <message>
      <source>Its year-to-date figure. Leave this empty on the year's first statement.</source>
      <translation>Its year-to-date figure. Leave this empty on the year's first statement.</translation>
    </message>
    <message>
      <source>This instalment</source>
      <translation>This instalment</translation>
    </message>
    <message>
      <source>Provisional tax paid for shareholders</source>
      <translation>Provisional tax paid for shareholders</translation>
    </message>
    <message>
      <source>People whose provisional tax you pay</source>
      <translation>People whose provisional tax you pay</translation>
    </message>
    <message>
      <source>What to do with an overpayment</source>
      <translation>What to do with an overpayment</translation>
    </message>
    <message>
      <source>Amount to refund</source>
      <translation>Amount to refund</translation>
    </message>
    <message>
      <source>A refund is asked for</source>
      <translation>A refund is asked for</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.gst</name>
    <message>
      <source>GST return</source>
      <translation>GST return</translation>
    </message>
    <message>
      <source>GST refund</source>
      <translation>GST refund</translation>
    </message>
    <message>
      <source>GST to pay</source>
      <translation>GST to pay</translation>
    </message>
    <message>
      <source>Put towards provisional tax</source>
      <translation>Put towards provisional tax</translation>
    </message>
    <message>
      <source>Ask IR to close this GST account after this period.</source>
      <translation>Ask IR to close this GST account after this period.</translation>
    </message>
    <message>
      <source>Enter the ratio percentage that IR gave you.</source>
      <translation>Enter the ratio percentage that IR gave you.</translation>
    </message>
    <message>
      <source>This is more than all the sales. Correct it.</source>
      <translation>This is more than all the sales. Correct it.</translation>
    </message>
    <message>
      <source>IR has not been asked which form it expects. Use “Ask IR about this period”.</source>
      <translation>IR has not been asked which form it expects. Use “Ask IR about this period”.</translation>
    </message>
    <message>
      <source>A nil return has no amounts. Clear them, or untick “Nil return”.</source>
      <translation>A nil return has no amounts. Clear them, or untick “Nil return”.</translation>
    </message>
    <message>
      <source>Enter the period's sales and purchases, or tick “Nil return”.</source>
      <translation>Enter the period's sales and purchases, or tick “Nil return”.</translation>
    </message>
    <message>
      <source>This is more than the sales of {most} that include it.</source>
      <translation>This is more than the sales of {most} that include it.</translation>
    </message>
    <message>
      <source>IR takes either this total or the listed adjustments. Clear one.</source>
      <translation>IR takes either this total or the listed adjustments. Clear one.</translation>
    </message>
    <message>
      <source>Enter the GST rate for the other part of the period.</source>
      <translation>Enter the GST rate for the other part of the period.</translation>
    </message>
    <message>
      <source>This is more than the GST refund of {refund}. Reduce it.</source>
      <translation>This is more than the GST refund of {refund}. Reduce it.</translation>
    </message>
    <message>
      <source>These add up to more than the {left} of refund available.</source>
      <translation>These add up to more than the {left} of refund available.</translation>
    </message>
    <message>
      <source>IR expects form {form}.</source>
      <translation>IR expects form {form}.</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.gst_return</name>
    <message>
      <source>GST101A: no provisional tax</source>
      <translation>GST101A: no provisional tax</translation>
    </message>
    <message>
      <source>GST103C: ratio, monthly</source>
      <translation>GST103C: ratio, monthly</translation>
    </message>
    <message>
      <source>GST103D: ratio, two-monthly</source>
      <translation>GST103D: ratio, two-monthly</translation>
    </message>
    <message>
      <source>GST103E: ratio, monthly, branches</source>
      <translation>GST103E: ratio, monthly, branches</translation>
    </message>
    <message>
      <source>GST103F: ratio, two-monthly, branches</source>
      <translation>GST103F: ratio, two-monthly, branches</translation>
    </message>
    <message>
      <source>GST103G: instalment due</source>
      <translation>GST103G: instalment due</translation>
    </message>
    <message>
      <source>GST103H: no instalment due</source>
      <translation>GST103H: no instalment due</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>Standard</translation>
    </message>
    <message>
      <source>Estimate</source>
      <translation>Estimate</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>Ratio</translation>
    </message>
    <message>
      <source>The return</source>
      <translation>The return</translation>
    </message>
    <message>
      <source>Purchases and expenses</source>
      <translation>Purchases and expenses</translation>
    </message>
    <message>
      <source>GST to pay or refund</source>
      <translation>GST to pay or refund</translation>
    </message>
    <message>
      <source>The part of the period at the other GST rate</source>
      <translation>The part of the period at the other GST rate</translation>
    </message>
    <message>
      <source>Form</source>
      <translation>Form</translation>
    </message>
    <message>
      <source>Provisional tax option</source>
      <translation>Provisional tax option</translation>
    </message>
    <message>
      <source>Type of hospice</source>
      <translation>Type of hospice</translation>
    </message>
    <message>
      <source>IR has this business as having several branches</source>
      <translation>IR has this business as having several branches</translation>
    </message>
    <message>
      <source>IR has this business as a compulsory filer</source>
      <translation>IR has this business as a compulsory filer</translation>
    </message>
    <message>
      <source>Nil return: no sales or purchases</source>
      <translation>Nil return: no sales or purchases</translation>
    </message>
    <message>
      <source>List the adjustments one by one</source>
      <translation>List the adjustments one by one</translation>
    </message>
    <message>
      <source>Rest home or private hospital</source>
      <translation>Rest home or private hospital</translation>
    </message>
    <message>
      <source>The GST rate changed during this period</source>
      <translation>The GST rate changed during this period</translation>
    </message>
    <message>
      <source>Final return: close the GST account</source>
      <translation>Final return: close the GST account</translation>
    </message>
    <message>
      <source>Box 5: Total sales and income</source>
      <translation>Box 5: Total sales and income</translation>
    </message>
    <message>
      <source>Include GST and any zero-rated supplies.</source>
      <translation>Include GST and any zero-rated supplies.</translation>
    </message>
    <message>
      <source>Box 6: Zero-rated supplies in box 5</source>
      <translation>Box 6: Zero-rated supplies in box 5</translation>
    </message>
    <message>
      <source>Box 7: Box 5 less box 6</source>
      <translation>Box 7: Box 5 less box 6</translation>
    </message>
    <message>
      <source>Rest home income, not in box 5</source>
      <translation>Rest home income, not in box 5</translation>
    </message>
    <message>
      <source>Hospital income, not in box 5</source>
      <translation>Hospital income, not in box 5</translation>
    </message>
    <message>
      <source>Box 8: GST on sales</source>
      <translation>Box 8: GST on sales</translation>
    </message>
    <message>
      <source>Private use, this period</source>
      <translation>Private use, this period</translation>
    </message>
    <message>
      <source>Private use, one-off</source>
      <translation>Private use, one-off</translation>
    </message>
    <message>
      <source>Assets kept after ceasing</source>
      <translation>Assets kept after ceasing</translation>
    </message>
    <message>
      <source>Entertainment</source>
      <translation>Entertainment</translation>
    </message>
    <message>
      <source>Change of accounting basis (debit)</source>
      <translation>Change of accounting basis (debit)</translation>
    </message>
    <message>
      <source>Exempt supplies</source>
      <translation>Exempt supplies</translation>
    </message>
    <message>
      <source>Debits at the current rate</source>
      <translation>Debits at the current rate</translation>
    </message>
    <message>
      <source>Other debit adjustments</source>
      <translation>Other debit adjustments</translation>
    </message>
    <message>
      <source>Box 9: Debit adjustments</source>
      <translation>Box 9: Debit adjustments</translation>
    </message>
    <message>
      <source>Box 9: Total of the debits listed</source>
      <translation>Box 9: Total of the debits listed</translation>
    </message>
    <message>
      <source>Box 10: Total GST collected</source>
      <translation>Box 10: Total GST collected</translation>
    </message>
    <message>
      <source>Box 11: Total purchases and expenses</source>
      <translation>Box 11: Total purchases and expenses</translation>
    </message>
    <message>
      <source>Include GST. Leave out imported goods.</source>
      <translation>Include GST. Leave out imported goods.</translation>
    </message>
    <message>
      <source>Box 12: GST on purchases</source>
      <translation>Box 12: GST on purchases</translation>
    </message>
    <message>
      <source>Business use of private goods</source>
      <translation>Business use of private goods</translation>
    </message>
    <message>
      <source>Private assets used in the business</source>
      <translation>Private assets used in the business</translation>
    </message>
    <message>
      <source>Change of accounting basis (credit)</source>
      <translation>Change of accounting basis (credit)</translation>
    </message>
    <message>
      <source>Credits at the current rate</source>
      <translation>Credits at the current rate</translation>
    </message>
    <message>
      <source>Other credit adjustments</source>
      <translation>Other credit adjustments</translation>
    </message>
    <message>
      <source>Box 13: Credit adjustments</source>
      <translation>Box 13: Credit adjustments</translation>
    </message>
    <message>
      <source>Box 13: Total of the credits listed</source>
      <translation>Box 13: Total of the credits listed</translation>
    </message>
    <message>
      <source>Box 14: Total GST credit</source>
      <translation>Box 14: Total GST credit</translation>
    </message>
    <message>
      <source>The other GST rate</source>
      <translation>The other GST rate</translation>
    </message>
    <message>
      <source>List this part's adjustments one by one</source>
      <translation>List this part's adjustments one by one</translation>
    </message>
    <message>
      <source>Sales at the other rate</source>
      <translation>Sales at the other rate</translation>
    </message>
    <message>
      <source>Zero-rated supplies in those sales</source>
      <translation>Zero-rated supplies in those sales</translation>
    </message>
    <message>
      <source>Private use, this period, other rate</source>
      <translation>Private use, this period, other rate</translation>
    </message>
    <message>
      <source>Private use, one-off, other rate</source>
      <translation>Private use, one-off, other rate</translation>
    </message>
    <message>
      <source>Assets kept after ceasing, other rate</source>
      <translation>Assets kept after ceasing, other rate</translation>
    </message>
    <message>
      <source>Entertainment, other rate</source>
      <translation>Entertainment, other rate</translation>
    </message>
    <message>
      <source>Change of basis (debit), other rate</source>
      <translation>Change of basis (debit), other rate</translation>
    </message>
    <message>
      <source>Exempt supplies, other rate</source>
      <translation>Exempt supplies, other rate</translation>
    </message>
    <message>
      <source>Current-rate debits, other rate</source>
      <translation>Current-rate debits, other rate</translation>
    </message>
    <message>
      <source>Other debits, other rate</source>
      <translation>Other debits, other rate</translation>
    </message>
    <message>
      <source>Debit adjustments at the other rate</source>
      <translation>Debit adjustments at the other rate</translation>
    </message>
    <message>
      <source>Purchases at the other rate</source>
      <translation>Purchases at the other rate</translation>
    </message>
    <message>
      <source>Business use of private goods, other rate</source>
      <translation>Business use of private goods, other rate</translation>
    </message>
    <message>
      <source>Private assets used, other rate</source>
      <translation>Private assets used, other rate</translation>
    </message>
    <message>
      <source>Change of basis (credit), other rate</source>
      <translation>Change of basis (credit), other rate</translation>
    </message>
    <message>
      <source>Current-rate credits, other rate</source>
      <translation>Current-rate credits, other rate</translation>
    </message>
    <message>
      <source>Other credits, other rate</source>
      <translation>Other credits, other rate</translation>
    </message>
    <message>
      <source>Credit adjustments at the other rate</source>
      <translation>Credit adjustments at the other rate</translation>
    </message>
    <message>
      <source>GST at the other rate</source>
      <translation>GST at the other rate</translation>
    </message>
    <message>
      <source>Box 15: Box 10 less box 14</source>
      <translation>Box 15: Box 10 less box 14</translation>
    </message>
    <message>
      <source>A negative amount is a refund.</source>
      <translation>A negative amount is a refund.</translation>
    </message>
    <message>
      <source>GST at both rates</source>
      <translation>GST at both rates</translation>
    </message>
    <message>
      <source>Ratio percentage</source>
      <translation>Ratio percentage</translation>
    </message>
    <message>
      <source>Last month's sales</source>
      <translation>Last month's sales</translation>
    </message>
    <message>
      <source>Other branches' sales</source>
      <translation>Other branches' sales</translation>
    </message>
    <message>
      <source>Less assets sold</source>
      <translation>Less assets sold</translation>
    </message>
    <message>
      <source>Instalment by the ratio</source>
      <translation>Instalment by the ratio</translation>
    </message>
    <message>
      <source>Instalment due</source>
      <translation>Instalment due</translation>
    </message>
    <message>
      <source>Voluntary payment</source>
      <translation>Voluntary payment</translation>
    </message>
    <message>
      <source>GST refund to put towards it</source>
      <translation>GST refund to put towards it</translation>
    </message>
    <message>
      <source>GST and provisional tax to pay</source>
      <translation>GST and provisional tax to pay</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.investment</name>
    <message>
      <source>{form} {month} {year}</source>
      <translation>{form} {month} {year}</translation>
    </message>
    <message>
      <source>A return covers a whole month. Enter {date}.</source>
      <translation>A return covers a whole month. Enter {date}.</translation>
    </message>
    <message>
      <source>This month has not started yet. Check the date.</source>
      <translation>This month has not started yet. Check the date.</translation>
    </message>
    <message>
      <source>Add an account. A month in which nothing was paid needs no return.</source>
      <translation>Add an account. A month in which nothing was paid needs no return.</translation>
    </message>
    <message>
      <source>IR needs an address, an email or a phone number. Enter one.</source>
      <translation>IR needs an address, an email or a phone number. Enter one.</translation>
    </message>
    <message>
      <source>A spreadsheet has shortened this number. Enter all its digits.</source>
      <translation>A spreadsheet has shortened this number. Enter all its digits.</translation>
    </message>
    <message>
      <source>A joint holder has no name. Enter it, or remove them.</source>
      <translation>A joint holder has no name. Enter it, or remove them.</translation>
    </message>
    <message>
      <source>A payment is here twice. Remove one unless both were made.</source>
      <translation>A payment is here twice. Remove one unless both were made.</translation>
    </message>
    <message>
      <source>Enter the country they live in, or XX if it is unknown.</source>
      <translation>Enter the country they live in, or XX if it is unknown.</translation>
    </message>
    <message>
      <source>This date is in the future. Check the year.</source>
      <translation>This date is in the future. Check the year.</translation>
    </message>
    <message>
      <source>{name} has a date of birth in the future. Check the year.</source>
      <translation>{name} has a date of birth in the future. Check the year.</translation>
    </message>
    <message>
      <source>An earlier line has this account and amount under another name. A joint account is one line, with its total once and the others under Joint holders.</source>
      <translation>An earlier line has this account and amount under another name. A joint account is one line, with its total once and the others under Joint holders.</translation>
    </message>
    <message>
      <source>IR takes 5,000 lines in a return and this has {n}. Choose Split under More.</source>
      <translation>IR takes 5,000 lines in a return and this has {n}. Choose Split under More.</translation>
    </message>
    <message>
      <source>IR takes 5,000 lines in a return and this has {n}. Only a multi-filer may file a second return in a month. Ask IR to register you as one, say so here and split this, or choose Export for myIR.</source>
      <translation>IR takes 5,000 lines in a return and this has {n}. Only a multi-filer may file a second return in a month. Ask IR to register you as one, say so here and split this, or choose Export for myIR.</translation>
    </message>
    <message>
      <source>IR does not take this with that type of income. Clear one of them.</source>
      <translation>IR does not take this with that type of income. Clear one of them.</translation>
    </message>
    <message>
      <source>An Australian dividend needs its exchange rate. Enter it.</source>
      <translation>An Australian dividend needs its exchange rate. Enter it.</translation>
    </message>
    <message>
      <source>There is an exchange rate. Is this an Australian dividend?</source>
      <translation>There is an exchange rate. Is this an Australian dividend?</translation>
    </message>
    <message>
      <source>IR needs the number of shares for a dividend. Enter it.</source>
      <translation>IR needs the number of shares for a dividend. Enter it.</translation>
    </message>
    <message>
      <source>IR needs the dividend's record date. Enter it.</source>
      <translation>IR needs the dividend's record date. Enter it.</translation>
    </message>
    <message>
      <source>IR takes only dividends declared after 2015. Check the year.</source>
      <translation>IR takes only dividends declared after 2015. Check the year.</translation>
    </message>
    <message>
      <source>IR needs the date the dividend was paid. Enter it.</source>
      <translation>IR needs the date the dividend was paid. Enter it.</translation>
    </message>
    <message>
      <source>This is outside the return's month. Correct it, or move the line.</source>
      <translation>This is outside the return's month. Correct it, or move the line.</translation>
    </message>
    <message>
      <source>This is before the dividend was declared. Correct one of the dates.</source>
      <translation>This is before the dividend was declared. Correct one of the dates.</translation>
    </message>
    <message>
      <source>This is only for a dividend, and the line has none. Clear it.</source>
      <translation>This is only for a dividend, and the line has none. Clear it.</translation>
    </message>
    <message>
      <source>Interest (IPS)</source>
      <translation>Interest (IPS)</translation>
    </message>
    <message>
      <source>Approved issuer levy (AIL)</source>
      <translation>Approved issuer levy (AIL)</translation>
    </message>
    <message>
      <source>Dividends (DWT)</source>
      <translation>Dividends (DWT)</translation>
    </message>
    <message>
      <source>Resident withholding (RWT)</source>
      <translation>Resident withholding (RWT)</translation>
    </message>
    <message>
      <source>Non-resident withholding (NRT)</source>
      <translation>Non-resident withholding (NRT)</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.investment_lines</name>
    <message>
      <source>Your own number for this account or customer.</source>
      <translation>Your own number for this account or customer.</translation>
    </message>
    <message>
      <source>Dividend treated as interest</source>
      <translation>Dividend treated as interest</translation>
    </message>
    <message>
      <source>Māori authority distribution</source>
      <translation>Māori authority distribution</translation>
    </message>
    <message>
      <source>Interest</source>
      <translation>Interest</translation>
    </message>
    <message>
      <source>Dividend</source>
      <translation>Dividend</translation>
    </message>
    <message>
      <source>Royalty</source>
      <translation>Royalty</translation>
    </message>
    <message>
      <source>Copyright royalty</source>
      <translation>Copyright royalty</translation>
    </message>
    <message>
      <source>A multi-filer may file more than one return of this kind in a month.</source>
      <translation>A multi-filer may file more than one return of this kind in a month.</translation>
    </message>
    <message>
      <source>We hold the shares as a custodian</source>
      <translation>We hold the shares as a custodian</translation>
    </message>
    <message>
      <source>A custodian may leave out the number of shares and the exchange rate.</source>
      <translation>A custodian may leave out the number of shares and the exchange rate.</translation>
    </message>
    <message>
      <source>We hold the securities as a custodian</source>
      <translation>We hold the securities as a custodian</translation>
    </message>
    <message>
      <source>A custodian gives zero for a levy that it does not know.</source>
      <translation>A custodian gives zero for a levy that it does not know.</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>Address</translation>
    </message>
    <message>
      <source>Phone</source>
      <translation>Phone</translation>
    </message>
    <message>
      <source>Tax deducted</source>
      <translation>Tax deducted</translation>
    </message>
    <message>
      <source>Tax rate</source>
      <translation>Tax rate</translation>
    </message>
    <message>
      <source>Zero-rated interest</source>
      <translation>Zero-rated interest</translation>
    </message>
    <message>
      <source>Levy</source>
      <translation>Levy</translation>
    </message>
    <message>
      <source>2% of the gross less the zero-rated interest.</source>
      <translation>2% of the gross less the zero-rated interest.</translation>
    </message>
    <message>
      <source>Imputation credits</source>
      <translation>Imputation credits</translation>
    </message>
    <message>
      <source>Credit ratio</source>
      <translation>Credit ratio</translation>
    </message>
    <message>
      <source>Australian dividend</source>
      <translation>Australian dividend</translation>
    </message>
    <message>
      <source>Exchange rate</source>
      <translation>Exchange rate</translation>
    </message>
    <message>
      <source>Australian dollars to one New Zealand dollar.</source>
      <translation>Australian dollars to one New Zealand dollar.</translation>
    </message>
    <message>
      <source>Income type</source>
      <translation>Income type</translation>
    </message>
    <message>
      <source>Māori authority credits</source>
      <translation>Māori authority credits</translation>
    </message>
    <message>
      <source>Shares</source>
      <translation>Shares</translation>
    </message>
    <message>
      <source>Declared on</source>
      <translation>Declared on</translation>
    </message>
    <message>
      <source>The record date, or the date it was declared if it has none.</source>
      <translation>The record date, or the date it was declared if it has none.</translation>
    </message>
    <message>
      <source>Bonus issue</source>
      <translation>Bonus issue</translation>
    </message>
    <message>
      <source>Joint holders</source>
      <translation>Joint holders</translation>
    </message>
    <message>
      <source>More income</source>
      <translation>More income</translation>
    </message>
    <message>
      <source>Other payments to this account in the month, such as those taxed at another rate.</source>
      <translation>Other payments to this account in the month, such as those taxed at another rate.</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.myir_figures</name>
    <message>
      <source>{list}, entry {n}</source>
      <translation>{list}, entry {n}</translation>
    </message>
    <message>
      <source>(check that myIR agrees)</source>
      <translation>(check that myIR agrees)</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.periodic</name>
    <message>
      <source>Use IR's three letters for the account, such as INC, GST or EMP.</source>
      <translation>Use IR's three letters for the account, such as INC, GST or EMP.</translation>
    </message>
    <message>
      <source>To IRD number</source>
      <translation>To IRD number</translation>
    </message>
    <message>
      <source>Account type</source>
      <translation>Account type</translation>
    </message>
    <message>
      <source>INC for income tax, GST, or EMP for payroll.</source>
      <translation>INC for income tax, GST, or EMP for payroll.</translation>
    </message>
    <message>
      <source>Associated person</source>
      <translation>Associated person</translation>
    </message>
    <message>
      <source>Transfers to other tax accounts</source>
      <translation>Transfers to other tax accounts</translation>
    </message>
    <message>
      <source>The filed return already asked IR to transfer {amount}, and this asks for a transfer again. Look in myIR, and remove any that IR has made.</source>
      <translation>The filed return already asked IR to transfer {amount}, and this asks for a transfer again. Look in myIR, and remove any that IR has made.</translation>
    </message>
    <message>
      <source>This period has not ended yet. Check the date.</source>
      <translation>This period has not ended yet. Check the date.</translation>
    </message>
    <message>
      <source>This does not go with the answer to “{field}”. Change that, or clear this.</source>
      <translation>This does not go with the answer to “{field}”. Change that, or clear this.</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.withholding</name>
    <message>
      <source>This is more than the gross, which includes it. Check both.</source>
      <translation>This is more than the gross, which includes it. Check both.</translation>
    </message>
    <message>
      <source>2% of the gross less the zero-rated interest is {levy}. Check this.</source>
      <translation>2% of the gross less the zero-rated interest is {levy}. Check this.</translation>
    </message>
    <message>
      <source>There is no levy. If the interest is zero-rated, enter it as that. If you are a custodian and do not know the levy, tick that under Details.</source>
      <translation>There is no levy. If the interest is zero-rated, enter it as that. If you are a custodian and do not know the levy, tick that under Details.</translation>
    </message>
    <message>
      <source>This is under 1%. If you mean {percent}%, enter that.</source>
      <translation>This is under 1%. If you mean {percent}%, enter that.</translation>
    </message>
    <message>
      <source>There is tax but no gross. Enter it, unless this only corrects earlier tax.</source>
      <translation>There is tax but no gross. Enter it, unless this only corrects earlier tax.</translation>
    </message>
    <message>
      <source>This is more than the gross. Check both.</source>
      <translation>This is more than the gross. Check both.</translation>
    </message>
    <message>
      <source>Tax has the same sign as its gross, though it is deducted. Check both.</source>
      <translation>Tax has the same sign as its gross, though it is deducted. Check both.</translation>
    </message>
    <message>
      <source>Credits cannot be negative, unless the payment is being reversed.</source>
      <translation>Credits cannot be negative, unless the payment is being reversed.</translation>
    </message>
    <message>
      <source>Credits are at most {rate} of the gross, which is {most}. Check that the gross includes them.</source>
      <translation>Credits are at most {rate} of the gross, which is {most}. Check that the gross includes them.</translation>
    </message>
    <message>
      <source>{rate} of the gross, less the credits, is {tax}. Check the gross, the credits and the tax.</source>
      <translation>{rate} of the gross, less the credits, is {tax}. Check the gross, the credits and the tax.</translation>
    </message>
    <message>
      <source>This tax fits a gross of {gross}.</source>
      <translation>This tax fits a gross of {gross}.</translation>
    </message>
    <message>
      <source>Tax on a dividend is withheld at 33%, unless the shareholder is exempt.</source>
      <translation>Tax on a dividend is withheld at 33%, unless the shareholder is exempt.</translation>
    </message>
    <message>
      <source>{rate} of the gross is {tax}. Check the tax and the rate.</source>
      <translation>{rate} of the gross is {tax}. Check the tax and the rate.</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.banks</name>
    <message>
      <source>ANZ</source>
      <translation>ANZ</translation>
    </message>
    <message>
      <source>ASB</source>
      <translation>ASB</translation>
    </message>
    <message>
      <source>BNZ</source>
      <translation>BNZ</translation>
    </message>
    <message>
      <source>Kiwibank</source>
      <translation>Kiwibank</translation>
    </message>
    <message>
      <source>Westpac</source>
      <translation>Westpac</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.filed_early</name>
    <message>
      <source>myIR shows a return only from its payday, so do not expect to see this there before {day}.</source>
      <translation>myIR shows a return only from its payday, so do not expect to see this there before {day}.</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.item_kinds</name>
    <message>
      <source>Taxed as extra pay, with no ACC levy or KiwiSaver.</source>
      <translation>Taxed as extra pay, with no ACC levy or KiwiSaver.</translation>
    </message>
    <message>
      <source>Taxed as extra pay.</source>
      <translation>Taxed as extra pay.</translation>
    </message>
    <message>
      <source>Added to net pay, and not reported to IR. Anything above the real cost is taxable.</source>
      <translation>Added to net pay, and not reported to IR. Anything above the real cost is taxable.</translation>
    </message>
    <message>
      <source>Ordinary pay</source>
      <translation>Ordinary pay</translation>
    </message>
    <message>
      <source>Overtime</source>
      <translation>Overtime</translation>
    </message>
    <message>
      <source>Type the hours worked. For time and a half, type 1.5x as the rate.</source>
      <translation>Type the hours worked. For time and a half, type 1.5x as the rate.</translation>
    </message>
    <message>
      <source>Public holiday</source>
      <translation>Public holiday</translation>
    </message>
    <message>
      <source>For time and a half, type 1.5x as the rate.</source>
      <translation>For time and a half, type 1.5x as the rate.</translation>
    </message>
    <message>
      <source>Annual leave</source>
      <translation>Annual leave</translation>
    </message>
    <message>
      <source>Sick or other leave</source>
      <translation>Sick or other leave</translation>
    </message>
    <message>
      <source>Leave paid in advance</source>
      <translation>Leave paid in advance</translation>
    </message>
    <message>
      <source>Pay for later periods. It is spread over them, or taxed as extra pay.</source>
      <translation>Pay for later periods. It is spread over them, or taxed as extra pay.</translation>
    </message>
    <message>
      <source>Holiday pay 8%</source>
      <translation>Holiday pay 8%</translation>
    </message>
    <message>
      <source>For a casual. Leave the amount empty for 8% of this pay's earnings.</source>
      <translation>For a casual. Leave the amount empty for 8% of this pay's earnings.</translation>
    </message>
    <message>
      <source>Taxable allowance</source>
      <translation>Taxable allowance</translation>
    </message>
    <message>
      <source>Non-taxable allowance</source>
      <translation>Non-taxable allowance</translation>
    </message>
    <message>
      <source>Reimbursement</source>
      <translation>Reimbursement</translation>
    </message>
    <message>
      <source>Commission</source>
      <translation>Commission</translation>
    </message>
    <message>
      <source>For commission or a bonus that comes with each pay.</source>
      <translation>For commission or a bonus that comes with each pay.</translation>
    </message>
    <message>
      <source>Piece rate</source>
      <translation>Piece rate</translation>
    </message>
    <message>
      <source>The rate is for one bin, kilo or other piece. Each payday, type the hours and the quantity.</source>
      <translation>The rate is for one bin, kilo or other piece. Each payday, type the hours and the quantity.</translation>
    </message>
    <message>
      <source>Minimum wage top-up</source>
      <translation>Minimum wage top-up</translation>
    </message>
    <message>
      <source>Brings piece rates up to the adult minimum wage, or to the hourly rate that you type.</source>
      <translation>Brings piece rates up to the adult minimum wage, or to the hourly rate that you type.</translation>
    </message>
    <message>
      <source>Bonus</source>
      <translation>Bonus</translation>
    </message>
    <message>
      <source>A one-off bonus or occasional commission. Taxed as extra pay.</source>
      <translation>A one-off bonus or occasional commission. Taxed as extra pay.</translation>
    </message>
    <message>
      <source>Back pay</source>
      <translation>Back pay</translation>
    </message>
    <message>
      <source>Cashed-up leave</source>
      <translation>Cashed-up leave</translation>
    </message>
    <message>
      <source>Final holiday pay</source>
      <translation>Final holiday pay</translation>
    </message>
    <message>
      <source>Redundancy</source>
      <translation>Redundancy</translation>
    </message>
    <message>
      <source>Accommodation</source>
      <translation>Accommodation</translation>
    </message>
    <message>
      <source>Its market value, less any rent. It is taxed but not paid in cash, and has no KiwiSaver. Rent taken from their pay is a Deduction after tax.</source>
      <translation>Its market value, less any rent. It is taxed but not paid in cash, and has no KiwiSaver. Rent taken from their pay is a Deduction after tax.</translation>
    </message>
    <message>
      <source>Accommodation allowance</source>
      <translation>Accommodation allowance</translation>
    </message>
    <message>
      <source>Taxed and paid in cash, with no KiwiSaver.</source>
      <translation>Taxed and paid in cash, with no KiwiSaver.</translation>
    </message>
    <message>
      <source>On a contractor's invoice. It is paid untaxed. Leave the amount empty for 15% of the gross.</source>
      <translation>On a contractor's invoice. It is paid untaxed. Leave the amount empty for 15% of the gross.</translation>
    </message>
    <message>
      <source>Deduction after tax</source>
      <translation>Deduction after tax</translation>
    </message>
    <message>
      <source>Taken from net pay, and not reported to IR. It needs their written consent.</source>
      <translation>Taken from net pay, and not reported to IR. It needs their written consent.</translation>
    </message>
    <message>
      <source>“{text}” is not a kind of pay item. Choose from: {choices}.</source>
      <translation>“{text}” is not a kind of pay item. Choose from: {choices}.</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.items</name>
    <message>
      <source>Kind</source>
      <translation>Kind</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Quantity</translation>
    </message>
    <message>
      <source>Only for a piece rate.</source>
      <translation>Only for a piece rate.</translation>
    </message>
    <message>
      <source>Rate</source>
      <translation>Rate</translation>
    </message>
    <message>
      <source>For one piece, or an hour. Leave empty for their hourly rate.</source>
      <translation>For one piece, or an hour. Leave empty for their hourly rate.</translation>
    </message>
    <message>
      <source>Leave empty to have it worked out.</source>
      <translation>Leave empty to have it worked out.</translation>
    </message>
    <message>
      <source>“{item}” has a quantity, which is only for a piece rate.</source>
      <translation>“{item}” has a quantity, which is only for a piece rate.</translation>
    </message>
    <message>
      <source>“{item}” needs a quantity and a rate, or else an amount.</source>
      <translation>“{item}” needs a quantity and a rate, or else an amount.</translation>
    </message>
    <message>
      <source>“{item}” has hours but no rate. Type its rate or its amount.</source>
      <translation>“{item}” has hours but no rate. Type its rate or its amount.</translation>
    </message>
    <message>
      <source>{kind}: {description}</source>
      <translation>{kind}: {description}</translation>
    </message>
    <message>
      <source>{n} item</source>
      <translation>{n} item</translation>
    </message>
    <message>
      <source>{n} items</source>
      <translation>{n} items</translation>
    </message>
    <message>
      <source>A pay can have at most {most} items. Add some of them together.</source>
      <translation>A pay can have at most {most} items. Add some of them together.</translation>
    </message>
    <message>
      <source>Item {n}, {field}: {message}</source>
      <translation>Item {n}, {field}: {message}</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.payday</name>
    <message>
      <source>Main job</source>
      <translation>Main job</translation>
    </message>
    <message>
      <source>Main job, independent earner</source>
      <translation>Main job, independent earner</translation>
    </message>
    <message>
      <source>Main job, student loan</source>
      <translation>Main job, student loan</translation>
    </message>
    <message>
      <source>Main job, independent earner, student loan</source>
      <translation>Main job, independent earner, student loan</translation>
    </message>
    <message>
      <source>Second job, 10.5%</source>
      <translation>Second job, 10.5%</translation>
    </message>
    <message>
      <source>Second job, 17.5%</source>
      <translation>Second job, 17.5%</translation>
    </message>
    <message>
      <source>Second job, 30%</source>
      <translation>Second job, 30%</translation>
    </message>
    <message>
      <source>Second job, 33%</source>
      <translation>Second job, 33%</translation>
    </message>
    <message>
      <source>Second job, 39%</source>
      <translation>Second job, 39%</translation>
    </message>
    <message>
      <source>Second job, 10.5%, student loan</source>
      <translation>Second job, 10.5%, student loan</translation>
    </message>
    <message>
      <source>Second job, 17.5%, student loan</source>
      <translation>Second job, 17.5%, student loan</translation>
    </message>
    <message>
      <source>Second job, 30%, student loan</source>
      <translation>Second job, 30%, student loan</translation>
    </message>
    <message>
      <source>Second job, 33%, student loan</source>
      <translation>Second job, 33%, student loan</translation>
    </message>
    <message>
      <source>Second job, 39%, student loan</source>
      <translation>Second job, 39%, student loan</translation>
    </message>
    <message>
      <source>Casual agricultural worker</source>
      <translation>Casual agricultural worker</translation>
    </message>
    <message>
      <source>Election day worker</source>
      <translation>Election day worker</translation>
    </message>
    <message>
      <source>Recognised seasonal worker</source>
      <translation>Recognised seasonal worker</translation>
    </message>
    <message>
      <source>No tax code given</source>
      <translation>No tax code given</translation>
    </message>
    <message>
      <source>Tailored tax code</source>
      <translation>Tailored tax code</translation>
    </message>
    <message>
      <source>Contractor</source>
      <translation>Contractor</translation>
    </message>
    <message>
      <source>Weekly</source>
      <translation>Weekly</translation>
    </message>
    <message>
      <source>Fortnightly</source>
      <translation>Fortnightly</translation>
    </message>
    <message>
      <source>Four-weekly</source>
      <translation>Four-weekly</translation>
    </message>
    <message>
      <source>Monthly</source>
      <translation>Monthly</translation>
    </message>
    <message>
      <source>Half-monthly</source>
      <translation>Half-monthly</translation>
    </message>
    <message>
      <source>Irregular</source>
      <translation>Irregular</translation>
    </message>
    <message>
      <source>Ceased employment</source>
      <translation>Ceased employment</translation>
    </message>
    <message>
      <source>Advance payment</source>
      <translation>Advance payment</translation>
    </message>
    <message>
      <source>Protected earnings</source>
      <translation>Protected earnings</translation>
    </message>
    <message>
      <source>Short absence</source>
      <translation>Short absence</translation>
    </message>
    <message>
      <source>Deducted earlier</source>
      <translation>Deducted earlier</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Other</translation>
    </message>
    <message>
      <source>It is added to the gross, and carries no ACC levy.</source>
      <translation>It is added to the gross, and carries no ACC levy.</translation>
    </message>
    <message>
      <source>Nil return: nobody was paid</source>
      <translation>Nil return: nobody was paid</translation>
    </message>
    <message>
      <source>Final return: we have stopped employing</source>
      <translation>Final return: we have stopped employing</translation>
    </message>
    <message>
      <source>This cannot be negative. To take back an earlier amount, open that payday and choose Amend. Gross and PAYE can instead go in the earlier-period adjustments of a later pay.</source>
      <translation>This cannot be negative. To take back an earlier amount, open that payday and choose Amend. Gross and PAYE can instead go in the earlier-period adjustments of a later pay.</translation>
    </message>
    <message>
      <source>Extra pay</source>
      <translation>Extra pay</translation>
    </message>
    <message>
      <source>A one-off bonus or back pay. It is added to the gross.</source>
      <translation>A one-off bonus or back pay. It is added to the gross.</translation>
    </message>
    <message>
      <source>Redundancy pay</source>
      <translation>Redundancy pay</translation>
    </message>
    <message>
      <source>Retirement pay</source>
      <translation>Retirement pay</translation>
    </message>
    <message>
      <source>PAYE</source>
      <translation>PAYE</translation>
    </message>
    <message>
      <source>Child support</source>
      <translation>Child support</translation>
    </message>
    <message>
      <source>Child support code</source>
      <translation>Child support code</translation>
    </message>
    <message>
      <source>Extra loan, compulsory (SLCIR)</source>
      <translation>Extra loan, compulsory (SLCIR)</translation>
    </message>
    <message>
      <source>Extra loan, voluntary (SLBOR)</source>
      <translation>Extra loan, voluntary (SLBOR)</translation>
    </message>
    <message>
      <source>Not liable for ACC levy</source>
      <translation>Not liable for ACC levy</translation>
    </message>
    <message>
      <source>Lump sum at lowest rate</source>
      <translation>Lump sum at lowest rate</translation>
    </message>
    <message>
      <source>Share scheme</source>
      <translation>Share scheme</translation>
    </message>
    <message>
      <source>Deduct tax on shares</source>
      <translation>Deduct tax on shares</translation>
    </message>
    <message>
      <source>Yearly income for extra pay</source>
      <translation>Yearly income for extra pay</translation>
    </message>
    <message>
      <source>It sets the tax rate on extra pay, and is worked out from recent pay unless you type it.</source>
      <translation>It sets the tax rate on extra pay, and is worked out from recent pay unless you type it.</translation>
    </message>
    <message>
      <source>Payroll giving</source>
      <translation>Payroll giving</translation>
    </message>
    <message>
      <source>Donation credit</source>
      <translation>Donation credit</translation>
    </message>
    <message>
      <source>Family tax credit</source>
      <translation>Family tax credit</translation>
    </message>
    <message>
      <source>Earlier gross adjustment</source>
      <translation>Earlier gross adjustment</translation>
    </message>
    <message>
      <source>Earlier PAYE adjustment</source>
      <translation>Earlier PAYE adjustment</translation>
    </message>
    <message>
      <source>What reaches their bank account.</source>
      <translation>What reaches their bank account.</translation>
    </message>
    <message>
      <source>Overtime, leave, allowances and the rest of their pay.</source>
      <translation>Overtime, leave, allowances and the rest of their pay.</translation>
    </message>
    <message>
      <source>ESCT</source>
      <translation>ESCT</translation>
    </message>
    <message>
      <source>Untaxed payments</source>
      <translation>Untaxed payments</translation>
    </message>
    <message>
      <source>Reimbursements, non-taxable allowances and GST.</source>
      <translation>Reimbursements, non-taxable allowances and GST.</translation>
    </message>
    <message>
      <source>Not paid in cash</source>
      <translation>Not paid in cash</translation>
    </message>
    <message>
      <source>Accommodation that is in the gross.</source>
      <translation>Accommodation that is in the gross.</translation>
    </message>
    <message>
      <source>Deductions after tax.</source>
      <translation>Deductions after tax.</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.payday_form</name>
    <message>
      <source>Tell IR that this employer has stopped employing for good.</source>
      <translation>Tell IR that this employer has stopped employing for good.</translation>
    </message>
    <message>
      <source>A nil return has no lines. Remove them, or untick “Nil return”.</source>
      <translation>A nil return has no lines. Remove them, or untick “Nil return”.</translation>
    </message>
    <message>
      <source>Nobody has any pay on this payday. Enter their pay, or tick “Nil return”.</source>
      <translation>Nobody has any pay on this payday. Enter their pay, or tick “Nil return”.</translation>
    </message>
    <message>
      <source>IR takes at most 1,000,000 lines in a return. Split this payday.</source>
      <translation>IR takes at most 1,000,000 lines in a return. Split this payday.</translation>
    </message>
    <message>
      <source>IR takes a payday at most two months ahead. Check the date.</source>
      <translation>IR takes a payday at most two months ahead. Check the date.</translation>
    </message>
    <message>
      <source>A total is larger than IR takes. Look for a mistyped amount.</source>
      <translation>A total is larger than IR takes. Look for a mistyped amount.</translation>
    </message>
    <message>
      <source>Credits are more than all the deductions. Check the donation credits.</source>
      <translation>Credits are more than all the deductions. Check the donation credits.</translation>
    </message>
    <message>
      <source>{number} is also the IRD number of {other} on this payday. Correct one of them. For someone who has given no number, enter 0 and the tax code ND.</source>
      <translation>{number} is also the IRD number of {other} on this payday. Correct one of them. For someone who has given no number, enter 0 and the tax code ND.</translation>
    </message>
    <message>
      <source>Everyone on this payday has nothing. Check that the file's gross was read, or file a nil return.</source>
      <translation>Everyone on this payday has nothing. Check that the file's gross was read, or file a nil return.</translation>
    </message>
    <message>
      <source>The pay period ends on {end}, before it starts on {start}. Correct one of the dates.</source>
      <translation>The pay period ends on {end}, before it starts on {start}. Correct one of the dates.</translation>
    </message>
    <message>
      <source>They finish before they start. Check both dates.</source>
      <translation>They finish before they start. Check both dates.</translation>
    </message>
    <message>
      <source>This is more than the earnings of {most}. Correct one of them.</source>
      <translation>This is more than the earnings of {most}. Correct one of them.</translation>
    </message>
    <message>
      <source>An adjustment can take back at most {most} on this line. Amend the earlier payday instead.</source>
      <translation>An adjustment can take back at most {most} on this line. Amend the earlier payday instead.</translation>
    </message>
    <message>
      <source>Share scheme earnings carry no ACC levy. Include them in this amount.</source>
      <translation>Share scheme earnings carry no ACC levy. Include them in this amount.</translation>
    </message>
    <message>
      <source>Only Work and Income reports family tax credits. Clear this.</source>
      <translation>Only Work and Income reports family tax credits. Clear this.</translation>
    </message>
    <message>
      <source>A seasonal worker may use NSW without an IRD number for their first month only. After that the code is ND until they give you an IR330.</source>
      <translation>A seasonal worker may use NSW without an IRD number for their first month only. After that the code is ND until they give you an IR330.</translation>
    </message>
    <message>
      <source>Without an IRD number the tax code must be ND, or WT for a non-resident contractor.</source>
      <translation>Without an IRD number the tax code must be ND, or WT for a non-resident contractor.</translation>
    </message>
    <message>
      <source>A student loan deduction needs a tax code ending in SL. Change the code or clear this.</source>
      <translation>A student loan deduction needs a tax code ending in SL. Change the code or clear this.</translation>
    </message>
    <message>
      <source>A contractor's pay carries no ACC levy. Set this to {gross}.</source>
      <translation>A contractor's pay carries no ACC levy. Set this to {gross}.</translation>
    </message>
    <message>
      <source>IR refuses KiwiSaver on a contractor's (WT) line. Clear this.</source>
      <translation>IR refuses KiwiSaver on a contractor's (WT) line. Clear this.</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.wage_journal</name>
    <message>
      <source>Gross wages</source>
      <translation>Gross wages</translation>
    </message>
    <message>
      <source>Wages not paid in cash</source>
      <translation>Wages not paid in cash</translation>
    </message>
    <message>
      <source>Employer KiwiSaver, before ESCT</source>
      <translation>Employer KiwiSaver, before ESCT</translation>
    </message>
    <message>
      <source>Reimbursements and non-taxable allowances</source>
      <translation>Reimbursements and non-taxable allowances</translation>
    </message>
    <message>
      <source>GST on contractors' invoices</source>
      <translation>GST on contractors' invoices</translation>
    </message>
    <message>
      <source>Family tax credits paid for IR</source>
      <translation>Family tax credits paid for IR</translation>
    </message>
    <message>
      <source>Other deductions and donations</source>
      <translation>Other deductions and donations</translation>
    </message>
    <message>
      <source>Net wages</source>
      <translation>Net wages</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.assistant</name>
    <message>
      <source>{value} was typed. Clear the cell to work it out as follows.</source>
      <translation>{value} was typed. Clear the cell to work it out as follows.</translation>
    </message>
    <message>
      <source>{value} was imported, and is left as it is. It can be worked out as follows.</source>
      <translation>{value} was imported, and is left as it is. It can be worked out as follows.</translation>
    </message>
    <message>
      <source>Their settings have changed since {value} was worked out. Now:</source>
      <translation>Their settings have changed since {value} was worked out. Now:</translation>
    </message>
    <message>
      <source>The rates are those for {span}. Fractions of a cent are dropped.</source>
      <translation>The rates are those for {span}. Fractions of a cent are dropped.</translation>
    </message>
    <message>
      <source>The gross includes extra pay, so it cannot be under {least}. Correct one of them.</source>
      <translation>The gross includes extra pay, so it cannot be under {least}. Correct one of them.</translation>
    </message>
    <message>
      <source>They have no pay yet. Type their rate or gross, or remove the line.</source>
      <translation>They have no pay yet. Type their rate or gross, or remove the line.</translation>
    </message>
    <message>
      <source>The rate is under the minimum of {percent}. Under Employees, raise it or record IR's rate reduction.</source>
      <translation>The rate is under the minimum of {percent}. Under Employees, raise it or record IR's rate reduction.</translation>
    </message>
    <message>
      <source>This cannot be worked out either. Type it, or 0 if none is due.</source>
      <translation>This cannot be worked out either. Type it, or 0 if none is due.</translation>
    </message>
    <message>
      <source>{working} Type the right figure if you know better.</source>
      <translation>{working} Type the right figure if you know better.</translation>
    </message>
    <message>
      <source>PAYE waits for this. For weekly pay, it is the two pays before the last times 26.</source>
      <translation>PAYE waits for this. For weekly pay, it is the two pays before the last times 26.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.carry_forward</name>
    <message>
      <source>{name} had “{item}” last time, but it is not in their usual pay. Add it if it is due.</source>
      <translation>{name} had “{item}” last time, but it is not in their usual pay. Add it if it is due.</translation>
    </message>
    <message>
      <source>{name}'s last pay had no employer KiwiSaver contribution. This one has, as it is compulsory. Check whether the last was missed.</source>
      <translation>{name}'s last pay had no employer KiwiSaver contribution. This one has, as it is compulsory. Check whether the last was missed.</translation>
    </message>
    <message>
      <source>{name}'s last pay does not show enough to work out “{field}”. Check it, and enter their settings under Employees.</source>
      <translation>{name}'s last pay does not show enough to work out “{field}”. Check it, and enter their settings under Employees.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.esct</name>
    <message>
      <source>The rate of {percent} was entered under Employees.</source>
      <translation>The rate of {percent} was entered under Employees.</translation>
    </message>
    <message>
      <source>Last tax year's pay and employer contributions came to {amount}, which gives {percent}.</source>
      <translation>Last tax year's pay and employer contributions came to {amount}, which gives {percent}.</translation>
    </message>
    <message>
      <source>The rate of {percent} is that of their last pay, and holds until 31 March.</source>
      <translation>The rate of {percent} is that of their last pay, and holds until 31 March.</translation>
    </message>
    <message>
      <source>The rate of {percent} is that of their opening balance, and holds until 31 March.</source>
      <translation>The rate of {percent} is that of their opening balance, and holds until 31 March.</translation>
    </message>
    <message>
      <source>The ESCT rate is estimated from their pay. Set it for the year under Employees.</source>
      <translation>The ESCT rate is estimated from their pay. Set it for the year under Employees.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.explanations</name>
    <message>
      <source>{percent} of {of} is {amount}.</source>
      <translation>{percent} of {of} is {amount}.</translation>
    </message>
    <message>
      <source>{pay} for {pays} pays is {yearly} a year, in whole dollars.</source>
      <translation>{pay} for {pays} pays is {yearly} a year, in whole dollars.</translation>
    </message>
    <message>
      <source>Income tax on that is {tax}, its top dollar being taxed at {percent}.</source>
      <translation>Income tax on that is {tax}, its top dollar being taxed at {percent}.</translation>
    </message>
    <message>
      <source>Add the ACC earners' levy of {levy}: {percent} of earnings up to {cap}.</source>
      <translation>Add the ACC earners' levy of {levy}: {percent} of earnings up to {cap}.</translation>
    </message>
    <message>
      <source>Take off the independent earner tax credit of {credit}.</source>
      <translation>Take off the independent earner tax credit of {credit}.</translation>
    </message>
    <message>
      <source>Divided by 52, that is {weekly} a week.</source>
      <translation>Divided by 52, that is {weekly} a week.</translation>
    </message>
    <message>
      <source>Times 52 and divided by {pays}, that is {paye} a pay.</source>
      <translation>Times 52 and divided by {pays}, that is {paye} a pay.</translation>
    </message>
    <message>
      <source>The rate on their certificate includes the ACC earners' levy.</source>
      <translation>The rate on their certificate includes the ACC earners' levy.</translation>
    </message>
    <message>
      <source>Code {code} is taxed at {percent}, and the ACC earners' levy adds {levy}.</source>
      <translation>Code {code} is taxed at {percent}, and the ACC earners' levy adds {levy}.</translation>
    </message>
    <message>
      <source>A contractor is taxed at their own rate, with no ACC levy.</source>
      <translation>A contractor is taxed at their own rate, with no ACC levy.</translation>
    </message>
    <message>
      <source>Extra pay is taxed on top of a yearly income of {base}.</source>
      <translation>Extra pay is taxed on top of a yearly income of {base}.</translation>
    </message>
    <message>
      <source>{percent} of the extra pay of {extra}, with the levy on {levied} of it, is {paye}.</source>
      <translation>{percent} of the extra pay of {extra}, with the levy on {levied} of it, is {paye}.</translation>
    </message>
    <message>
      <source>PAYE in all is {paye}.</source>
      <translation>PAYE in all is {paye}.</translation>
    </message>
    <message>
      <source>Code {code} has no student loan deduction.</source>
      <translation>Code {code} has no student loan deduction.</translation>
    </message>
    <message>
      <source>This is a top-up, so the period's earlier pay has first use of any threshold.</source>
      <translation>This is a top-up, so the period's earlier pay has first use of any threshold.</translation>
    </message>
    <message>
      <source>Each of the {n} periods has any threshold to itself.</source>
      <translation>Each of the {n} periods has any threshold to itself.</translation>
    </message>
    <message>
      <source>In whole dollars, the pay is {over} over the threshold of {threshold}.</source>
      <translation>In whole dollars, the pay is {over} over the threshold of {threshold}.</translation>
    </message>
    <message>
      <source>No threshold applies to this pay.</source>
      <translation>No threshold applies to this pay.</translation>
    </message>
    <message>
      <source>Only {left} of the amount on IR's notice is left to recover.</source>
      <translation>Only {left} of the amount on IR's notice is left to recover.</translation>
    </message>
    <message>
      <source>They have asked to repay an extra {amount} each pay.</source>
      <translation>They have asked to repay an extra {amount} each pay.</translation>
    </message>
    <message>
      <source>Code {code} has no KiwiSaver.</source>
      <translation>Code {code} has no KiwiSaver.</translation>
    </message>
    <message>
      <source>Accommodation, redundancy and retirement pay have no KiwiSaver: {amount} here.</source>
      <translation>Accommodation, redundancy and retirement pay have no KiwiSaver: {amount} here.</translation>
    </message>
    <message>
      <source>They are not recorded as paying into KiwiSaver. You can change that under Employees.</source>
      <translation>They are not recorded as paying into KiwiSaver. You can change that under Employees.</translation>
    </message>
    <message>
      <source>The employer makes no KiwiSaver contribution on this pay.</source>
      <translation>The employer makes no KiwiSaver contribution on this pay.</translation>
    </message>
    <message>
      <source>ESCT is {percent} of its whole dollars: {esct}.</source>
      <translation>ESCT is {percent} of its whole dollars: {esct}.</translation>
    </message>
    <message>
      <source>That leaves {net} for their fund.</source>
      <translation>That leaves {net} for their fund.</translation>
    </message>
    <message>
      <source>{taken} was deducted for this period earlier, and is not taken again.</source>
      <translation>{taken} was deducted for this period earlier, and is not taken again.</translation>
    </message>
    <message>
      <source>No child support notice is recorded for this pay.</source>
      <translation>No child support notice is recorded for this pay.</translation>
    </message>
    <message>
      <source>It is due for each of the {n} periods.</source>
      <translation>It is due for each of the {n} periods.</translation>
    </message>
    <message>
      <source>IR's notice asks for {notice}. At most 40% of the pay after tax may be taken, which is {limit}.</source>
      <translation>IR's notice asks for {notice}. At most 40% of the pay after tax may be taken, which is {limit}.</translation>
    </message>
    <message>
      <source>The smaller amount is deducted: {amount}.</source>
      <translation>The smaller amount is deducted: {amount}.</translation>
    </message>
    <message>
      <source>The credit is 33.3333% of the donation of {donation}, up to the tax of {tax} in this pay: {credit}.</source>
      <translation>The credit is 33.3333% of the donation of {donation}, up to the tax of {tax} in this pay: {credit}.</translation>
    </message>
    <message>
      <source>Contractors' pay, redundancy, retirement pay and share benefits carry no ACC levy: {amount} here.</source>
      <translation>Contractors' pay, redundancy, retirement pay and share benefits carry no ACC levy: {amount} here.</translation>
    </message>
    <message>
      <source>This is Yes when extra pay is taxed at {percent}.</source>
      <translation>This is Yes when extra pay is taxed at {percent}.</translation>
    </message>
    <message>
      <source>{name} is {amount}.</source>
      <translation>{name} is {amount}.</translation>
    </message>
    <message>
      <source>Regular pay of {pay} was entered.</source>
      <translation>Regular pay of {pay} was entered.</translation>
    </message>
    <message>
      <source>{hours} hours at {rate} is {pay}, to the nearest cent.</source>
      <translation>{hours} hours at {rate} is {pay}, to the nearest cent.</translation>
    </message>
    <message>
      <source>A salary of {salary} a year is {pay} a pay, to the nearest cent.</source>
      <translation>A salary of {salary} a year is {pay} a pay, to the nearest cent.</translation>
    </message>
    <message>
      <source>Start with the gross of {gross}.</source>
      <translation>Start with the gross of {gross}.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.figure_checks</name>
    <message>
      <source>PAYE on {gross} with code {code} should be {expected}, not {paye}. Check it, or if the gross holds a bonus, enter that under Extra pay.</source>
      <translation>PAYE on {gross} with code {code} should be {expected}, not {paye}. Check it, or if the gross holds a bonus, enter that under Extra pay.</translation>
    </message>
    <message>
      <source>The student loan deduction should be {expected}, not {amount}. Check it, or enter their special rate under Employees.</source>
      <translation>The student loan deduction should be {expected}, not {amount}. Check it, or enter their special rate under Employees.</translation>
    </message>
    <message>
      <source>This is under the minimum rate of {percent}, which gives {expected}. That is right if some of the gross is accommodation or other pay with no KiwiSaver. Otherwise raise it, or record IR's rate reduction under Employees.</source>
      <translation>This is under the minimum rate of {percent}, which gives {expected}. That is right if some of the gross is accommodation or other pay with no KiwiSaver. Otherwise raise it, or record IR's rate reduction under Employees.</translation>
    </message>
    <message>
      <source>KiwiSaver at {percent} is {expected}, not {amount}. Check their rate.</source>
      <translation>KiwiSaver at {percent} is {expected}, not {amount}. Check their rate.</translation>
    </message>
    <message>
      <source>A seasonal worker (NSW) cannot be in KiwiSaver. Check this and the tax code.</source>
      <translation>A seasonal worker (NSW) cannot be in KiwiSaver. Check this and the tax code.</translation>
    </message>
    <message>
      <source>They have a KiwiSaver deduction but no employer contribution. Add it unless none is due.</source>
      <translation>They have a KiwiSaver deduction but no employer contribution. Add it unless none is due.</translation>
    </message>
    <message>
      <source>They are in KiwiSaver, but nothing is deducted. Add it, or record their savings suspension under Employees.</source>
      <translation>They are in KiwiSaver, but nothing is deducted. Add it, or record their savings suspension under Employees.</translation>
    </message>
    <message>
      <source>With its ESCT this is under the employer's minimum of {percent}, which gives {expected}. Raise it, unless some of the gross is accommodation.</source>
      <translation>With its ESCT this is under the employer's minimum of {percent}, which gives {expected}. Raise it, unless some of the gross is accommodation.</translation>
    </message>
    <message>
      <source>ESCT at {percent} on a contribution of {contribution} is {expected}, not {amount}. Check both.</source>
      <translation>ESCT at {percent} on a contribution of {contribution} is {expected}, not {amount}. Check both.</translation>
    </message>
    <message>
      <source>60% of pay after tax is protected. Deduct {limit} at most, and use the code Protected earnings.</source>
      <translation>60% of pay after tax is protected. Deduct {limit} at most, and use the code Protected earnings.</translation>
    </message>
    <message>
      <source>IR's notice gives {expected} for this pay. Correct this, or give a child support code.</source>
      <translation>IR's notice gives {expected} for this pay. Correct this, or give a child support code.</translation>
    </message>
    <message>
      <source>The credit cannot be more than the tax in this pay. Lower it to {most}.</source>
      <translation>The credit cannot be more than the tax in this pay. Lower it to {most}.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.item_checks</name>
    <message>
      <source>“{item}” pays nothing yet. Type its hours or amount, or remove it.</source>
      <translation>“{item}” pays nothing yet. Type its hours or amount, or remove it.</translation>
    </message>
    <message>
      <source>Only a contractor (WT) charges GST. Check the item and the tax code.</source>
      <translation>Only a contractor (WT) charges GST. Check the item and the tax code.</translation>
    </message>
    <message>
      <source>“{item}” is taxed by a rule of its own when someone leaves. Enter their finish date.</source>
      <translation>“{item}” is taxed by a rule of its own when someone leaves. Enter their finish date.</translation>
    </message>
    <message>
      <source>“{item}” is for {hours} hours, which is {pay}. If that was dollars, type it under Amount.</source>
      <translation>“{item}” is for {hours} hours, which is {pay}. If that was dollars, type it under Amount.</translation>
    </message>
    <message>
      <source>Type the hours worked, so that piece rates can be checked against the minimum wage.</source>
      <translation>Type the hours worked, so that piece rates can be checked against the minimum wage.</translation>
    </message>
    <message>
      <source>Their ordinary pay comes to less than nothing. Check the gross and the items.</source>
      <translation>Their ordinary pay comes to less than nothing. Check the gross and the items.</translation>
    </message>
    <message>
      <source>Their net pay is {net}. Lower a deduction, or check the items.</source>
      <translation>Their net pay is {net}. Lower a deduction, or check the items.</translation>
    </message>
    <message>
      <source>They have no ordinary pay. Type their hours, or remove the empty item.</source>
      <translation>They have no ordinary pay. Type their hours, or remove the empty item.</translation>
    </message>
    <message>
      <source>This is their last pay, and it has no holiday pay. A leaver is owed any annual leave not taken, and 8% of what they earned since their last anniversary. Add “Final holiday pay” under Items.</source>
      <translation>This is their last pay, and it has no holiday pay. A leaver is owed any annual leave not taken, and 8% of what they earned since their last anniversary. Add “Final holiday pay” under Items.</translation>
    </message>
    <message>
      <source>“{item}” is paid on top of their whole salary. If the salary covers it, make its amount 0.</source>
      <translation>“{item}” is paid on top of their whole salary. If the salary covers it, make its amount 0.</translation>
    </message>
    <message>
      <source>This is their last pay. If the annual leave is paid out rather than taken, change it to “Final holiday pay”, which is taxed as extra pay.</source>
      <translation>This is their last pay. If the annual leave is paid out rather than taken, change it to “Final holiday pay”, which is taxed as extra pay.</translation>
    </message>
    <message>
      <source>{typed} was typed, but the tally comes to {pay}. Clear the amount to use that.</source>
      <translation>{typed} was typed, but the tally comes to {pay}. Clear the amount to use that.</translation>
    </message>
    <message>
      <source>{typed} was typed, so it has not followed the change: {hours} hours at {rate} is {pay}. Clear it to use that.</source>
      <translation>{typed} was typed, so it has not followed the change: {hours} hours at {rate} is {pay}. Clear it to use that.</translation>
    </message>
    <message>
      <source>These dates cover {n} pay periods, so the pay is taxed as spread over them. Correct the dates, or choose a method under Items › This pay › Pay in advance.</source>
      <translation>These dates cover {n} pay periods, so the pay is taxed as spread over them. Correct the dates, or choose a method under Items › This pay › Pay in advance.</translation>
    </message>
    <message>
      <source>This looks like pay for more than one period. If it is, choose Items › This pay › Pay in advance, so that it is not taxed as one.</source>
      <translation>This looks like pay for more than one period. If it is, choose Items › This pay › Pay in advance, so that it is not taxed as one.</translation>
    </message>
    <message>
      <source>Two people with no IRD number have this name, so their pay would be mixed up. Under Employees, add to one's name on payslips. Then choose More › Bring up to date.</source>
      <translation>Two people with no IRD number have this name, so their pay would be mixed up. Under Employees, add to one's name on payslips. Then choose More › Bring up to date.</translation>
    </message>
    <message>
      <source>They have another line for this tax code and period, and each is taxed alone. Open Items, and choose “Combine their lines”.</source>
      <translation>They have another line for this tax code and period, and each is taxed alone. Open Items, and choose “Combine their lines”.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.item_editing</name>
    <message>
      <source>Enter the invoice's total as their gross first, with no GST item.</source>
      <translation>Enter the invoice's total as their gross first, with no GST item.</translation>
    </message>
    <message>
      <source>This needs a pay period, and weekly, fortnightly, four-weekly or monthly pay.</source>
      <translation>This needs a pay period, and weekly, fortnightly, four-weekly or monthly pay.</translation>
    </message>
    <message>
      <source>Enter from 2 to {most} pay periods.</source>
      <translation>Enter from 2 to {most} pay periods.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.item_explanations</name>
    <message>
      <source>{item}: {amount}.</source>
      <translation>{item}: {amount}.</translation>
    </message>
    <message>
      <source>{item}: {quantity} at {rate} each is {amount}.</source>
      <translation>{item}: {quantity} at {rate} each is {amount}.</translation>
    </message>
    <message>
      <source>{item}: {amount} makes it at least {rate} an hour.</source>
      <translation>{item}: {amount} makes it at least {rate} an hour.</translation>
    </message>
    <message>
      <source>{item}: {hours} hours at {rate} is {amount}.</source>
      <translation>{item}: {hours} hours at {rate} is {amount}.</translation>
    </message>
    <message>
      <source>{item}: {amount} of salary.</source>
      <translation>{item}: {amount} of salary.</translation>
    </message>
    <message>
      <source>{item}: {percent} of the earnings is {amount}.</source>
      <translation>{item}: {percent} of the earnings is {amount}.</translation>
    </message>
    <message>
      <source>They are taxed together, as a gross of {gross}.</source>
      <translation>They are taxed together, as a gross of {gross}.</translation>
    </message>
    <message>
      <source>{item}: {hours} hours.</source>
      <translation>{item}: {hours} hours.</translation>
    </message>
    <message>
      <source>IR is told of {hours} hours in all.</source>
      <translation>IR is told of {hours} hours in all.</translation>
    </message>
    <message>
      <source>Take off {name}, which is not paid in cash: {amount}.</source>
      <translation>Take off {name}, which is not paid in cash: {amount}.</translation>
    </message>
    <message>
      <source>This pay covers {n} periods, and each is taxed alone.</source>
      <translation>This pay covers {n} periods, and each is taxed alone.</translation>
    </message>
    <message>
      <source>This tops up the {before} paid for the period by {date}, so the total of {total} is taxed.</source>
      <translation>This tops up the {before} paid for the period by {date}, so the total of {total} is taxed.</translation>
    </message>
    <message>
      <source>Take off the {paye} on what was paid earlier.</source>
      <translation>Take off the {paye} on what was paid earlier.</translation>
    </message>
    <message>
      <source>Later periods: {n} × {paye}, the PAYE on {pay}.</source>
      <translation>Later periods: {n} × {paye}, the PAYE on {pay}.</translation>
    </message>
    <message>
      <source>PAYE on this regular pay is {paye}.</source>
      <translation>PAYE on this regular pay is {paye}.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.line_calculator</name>
    <message>
      <source>{why} Clear this cell to try again.</source>
      <translation>{why} Clear this cell to try again.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.notice_effects</name>
    <message>
      <source>This notice names no change that can be made for you. Mark it done once it is.</source>
      <translation>This notice names no change that can be made for you. Mark it done once it is.</translation>
    </message>
    <message>
      <source>IR's amount is negative. Check it in myIR, and enter it under Employees.</source>
      <translation>IR's amount is negative. Check it in myIR, and enter it under Employees.</translation>
    </message>
    <message>
      <source>IR's amount is {theirs}, but their pay is {ours}. Ask IR for the amount for each pay.</source>
      <translation>IR's amount is {theirs}, but their pay is {ours}. Ask IR for the amount for each pay.</translation>
    </message>
    <message>
      <source>A later notice has already changed this tax code. Check it, then mark this one done.</source>
      <translation>A later notice has already changed this tax code. Check it, then mark this one done.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.notice_rates</name>
    <message>
      <source>IR gave the rate as “{text}”, which the law does not allow here. Check it in myIR, and enter it under Employees.</source>
      <translation>IR gave the rate as “{text}”, which the law does not allow here. Check it in myIR, and enter it under Employees.</translation>
    </message>
    <message>
      <source>IR gave the rate as “{text}”, which could mean {low} or {high}. Check it in myIR, and enter it under Employees.</source>
      <translation>IR gave the rate as “{text}”, which could mean {low} or {high}. Check it in myIR, and enter it under Employees.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.out_of_date</name>
    <message>
      <source>Their record has the code {code}. Correct this line or their record.</source>
      <translation>Their record has the code {code}. Correct this line or their record.</translation>
    </message>
    <message>
      <source>Their record has them finishing on {day}.</source>
      <translation>Their record has them finishing on {day}.</translation>
    </message>
    <message>
      <source>Their usual hours or items have changed. Bring the payday up to date to use them.</source>
      <translation>Their usual hours or items have changed. Bring the payday up to date to use them.</translation>
    </message>
    <message>
      <source>Their settings now give {value}. Bring the payday up to date to use that.</source>
      <translation>Their settings now give {value}. Bring the payday up to date to use that.</translation>
    </message>
    <message>
      <source>Their PAYE can now be worked out. Bring the payday up to date.</source>
      <translation>Their PAYE can now be worked out. Bring the payday up to date.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.payday_checks</name>
    <message>
      <source>A notice from IR is waiting: {summary} Act on it under Notices.</source>
      <translation>A notice from IR is waiting: {summary} Act on it under Notices.</translation>
    </message>
    <message>
      <source>They left on {date}, before this pay period. Remove the line, or correct their finish date.</source>
      <translation>They left on {date}, before this pay period. Remove the line, or correct their finish date.</translation>
    </message>
    <message>
      <source>They are also paid for this period on the payday of {date}. Check the period's dates.</source>
      <translation>They are also paid for this period on the payday of {date}. Check the period's dates.</translation>
    </message>
    <message>
      <source>They were paid for this period on the payday of {date}, so this is taxed as a top-up. Check the period's dates.</source>
      <translation>They were paid for this period on the payday of {date}, so this is taxed as a top-up. Check the period's dates.</translation>
    </message>
    <message>
      <source>This is far from their usual {usual}. Check the hours and the gross.</source>
      <translation>This is far from their usual {usual}. Check the hours and the gross.</translation>
    </message>
    <message>
      <source>This is their usual pay, but they worked only part of the period. Check it.</source>
      <translation>This is their usual pay, but they worked only part of the period. Check it.</translation>
    </message>
    <message>
      <source>{name} pays child support, but has no pay on this payday. To tell IR why, give their line a child support code, such as Short absence.</source>
      <translation>{name} pays child support, but has no pay on this payday. To tell IR why, give their line a child support code, such as Short absence.</translation>
    </message>
    <message>
      <source>{n} people who are usually paid are not on this payday, among them {names}. Check that none is left out.</source>
      <translation>{n} people who are usually paid are not on this payday, among them {names}. Check that none is left out.</translation>
    </message>
    <message>
      <source>{name} is usually paid but is not on this payday. Pay them if they worked, or enter their finish date if they have left.</source>
      <translation>{name} is usually paid but is not on this payday. Pay them if they worked, or enter their finish date if they have left.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.rates</name>
    <message>
      <source>The payday's date decides the tax rates. Fill it in.</source>
      <translation>The payday's date decides the tax rates. Fill it in.</translation>
    </message>
    <message>
      <source>There are no tax rates for {date}, so nothing is calculated or checked. Add that year's rates in Settings, or type the figures.</source>
      <translation>There are no tax rates for {date}, so nothing is calculated or checked. Add that year's rates in Settings, or type the figures.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.scripted_calculation</name>
    <message>
      <source>This needs one value, such as “926.28”.</source>
      <translation>This needs one value, such as “926.28”.</translation>
    </message>
    <message>
      <source>Give the amounts in an object named “inputs”.</source>
      <translation>Give the amounts in an object named “inputs”.</translation>
    </message>
    <message>
      <source>“{name}” belongs inside “inputs”. Move it there.</source>
      <translation>“{name}” belongs inside “inputs”. Move it there.</translation>
    </message>
    <message>
      <source>“{name}” is not an input. Choose from: {names}.</source>
      <translation>“{name}” is not an input. Choose from: {names}.</translation>
    </message>
    <message>
      <source>Extra pay at this frequency needs the input “annualised_income”.</source>
      <translation>Extra pay at this frequency needs the input “annualised_income”.</translation>
    </message>
    <message>
      <source>Each line must be one JSON object.</source>
      <translation>Each line must be one JSON object.</translation>
    </message>
    <message>
      <source>Code {code} needs the input “tax_percent”.</source>
      <translation>Code {code} needs the input “tax_percent”.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.setting_checks</name>
    <message>
      <source>Voluntary loan payments need a tax code ending in SL. Check their code, or stop the payments.</source>
      <translation>Voluntary loan payments need a tax code ending in SL. Check their code, or stop the payments.</translation>
    </message>
    <message>
      <source>{rate} is not an ESCT rate. They are {rates}.</source>
      <translation>{rate} is not an ESCT rate. They are {rates}.</translation>
    </message>
    <message>
      <source>{rate} is not a rate that a member can choose. They are {rates}.</source>
      <translation>{rate} is not a rate that a member can choose. They are {rates}.</translation>
    </message>
    <message>
      <source>A special student loan rate is never over {most}. Enter anything more as a voluntary extra.</source>
      <translation>A special student loan rate is never over {most}. Enter anything more as a voluntary extra.</translation>
    </message>
    <message>
      <source>The rates for extra pay are {rates}.</source>
      <translation>The rates for extra pay are {rates}.</translation>
    </message>
    <message>
      <source>{rate} an hour is under the minimum wage of {adult}, and the starting-out wage of {least}. Raise it, or enter their date of birth if they are under 16.</source>
      <translation>{rate} an hour is under the minimum wage of {adult}, and the starting-out wage of {least}. Raise it, or enter their date of birth if they are under 16.</translation>
    </message>
    <message>
      <source>{rate} an hour is under the minimum wage of {adult}. Raise it, unless they are on the starting-out or training wage.</source>
      <translation>{rate} an hour is under the minimum wage of {adult}. Raise it, unless they are on the starting-out or training wage.</translation>
    </message>
    <message>
      <source>Their tax cannot be worked out without this. It is on their IR330C or IR's certificate.</source>
      <translation>Their tax cannot be worked out without this. It is on their IR330C or IR's certificate.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.settings</name>
    <message>
      <source>KiwiSaver rates</source>
      <translation>KiwiSaver rates</translation>
    </message>
    <message>
      <source>Special rates</source>
      <translation>Special rates</translation>
    </message>
    <message>
      <source>Items in every pay</source>
      <translation>Items in every pay</translation>
    </message>
    <message>
      <source>Such as an allowance, a casual's 8% holiday pay, or a deduction after tax.</source>
      <translation>Such as an allowance, a casual's 8% holiday pay, or a deduction after tax.</translation>
    </message>
    <message>
      <source>Employee rate</source>
      <translation>Employee rate</translation>
    </message>
    <message>
      <source>Leave empty for a member on the minimum rate. Enter 0 for none.</source>
      <translation>Leave empty for a member on the minimum rate. Enter 0 for none.</translation>
    </message>
    <message>
      <source>Employer rate</source>
      <translation>Employer rate</translation>
    </message>
    <message>
      <source>Leave empty to pay the minimum whenever it is compulsory.</source>
      <translation>Leave empty to pay the minimum whenever it is compulsory.</translation>
    </message>
    <message>
      <source>Left empty, it goes by last tax year's pay, or for a starter by what they will earn.</source>
      <translation>Left empty, it goes by last tax year's pay, or for a starter by what they will earn.</translation>
    </message>
    <message>
      <source>Expected gross each pay</source>
      <translation>Expected gross each pay</translation>
    </message>
    <message>
      <source>For someone with no usual hours. It sets only their ESCT rate.</source>
      <translation>For someone with no usual hours. It sets only their ESCT rate.</translation>
    </message>
    <message>
      <source>IR has approved a temporary rate reduction</source>
      <translation>IR has approved a temporary rate reduction</translation>
    </message>
    <message>
      <source>Compulsory extra loan rate</source>
      <translation>Compulsory extra loan rate</translation>
    </message>
    <message>
      <source>Compulsory extra loan to recover</source>
      <translation>Compulsory extra loan to recover</translation>
    </message>
    <message>
      <source>The deductions stop once they add up to this.</source>
      <translation>The deductions stop once they add up to this.</translation>
    </message>
    <message>
      <source>For the tax codes WT and STC.</source>
      <translation>For the tax codes WT and STC.</translation>
    </message>
    <message>
      <source>Higher rate chosen for extra pay</source>
      <translation>Higher rate chosen for extra pay</translation>
    </message>
    <message>
      <source>From IR's certificate. Enter 0 for a repayment exemption.</source>
      <translation>From IR's certificate. Enter 0 for a repayment exemption.</translation>
    </message>
    <message>
      <source>Their tailored code has no student loan threshold</source>
      <translation>Their tailored code has no student loan threshold</translation>
    </message>
    <message>
      <source>Enter a salary or an hourly rate, not both.</source>
      <translation>Enter a salary or an hourly rate, not both.</translation>
    </message>
    <message>
      <source>A salary needs regular pays. Choose another frequency, or an hourly rate.</source>
      <translation>A salary needs regular pays. Choose another frequency, or an hourly rate.</translation>
    </message>
    <message>
      <source>IR asks for 5% at most. Check the notice.</source>
      <translation>IR asks for 5% at most. Check the notice.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.several_periods</name>
    <message>
      <source>The most that they were lately paid for one period is {pay}.</source>
      <translation>The most that they were lately paid for one period is {pay}.</translation>
    </message>
    <message>
      <source>They started on {day}, and have not been paid since.</source>
      <translation>They started on {day}, and have not been paid since.</translation>
    </message>
    <message>
      <source>If this is pay for more than one period, make its dates cover them all, so that it is not taxed as one.</source>
      <translation>If this is pay for more than one period, make its dates cover them all, so that it is not taxed as one.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.standing_checks</name>
    <message>
      <source>ESCT rates are set afresh each April, and these were entered before then: {names}. Check each under Employees against last tax year's pay and employer contributions.</source>
      <translation>ESCT rates are set afresh each April, and these were entered before then: {names}. Check each under Employees against last tax year's pay and employer contributions.</translation>
    </message>
    <message>
      <source>With no IRD number a contractor is taxed at {percent}, which is {tax}. Only a non-resident company stays on 20%. Ask for their IR330C.</source>
      <translation>With no IRD number a contractor is taxed at {percent}, which is {tax}. Only a non-resident company stays on 20%. Ask for their IR330C.</translation>
    </message>
    <message>
      <source>Under Items, “Minimum wage top-up” works out the difference.</source>
      <translation>Under Items, “Minimum wage top-up” works out the difference.</translation>
    </message>
    <message>
      <source>“{setting}” has no end date, but IR grants it only for a time. Enter the date from IR's letter under Employees.</source>
      <translation>“{setting}” has no end date, but IR grants it only for a time. Enter the date from IR's letter under Employees.</translation>
    </message>
    <message>
      <source>They opted out, but a rate entered from a later date has started deductions again. If they have not joined again, take that change back under Employees.</source>
      <translation>They opted out, but a rate entered from a later date has started deductions again. If they have not joined again, take that change back under Employees.</translation>
    </message>
    <message>
      <source>Their opt-out needs IR's approval, so deductions go on. Once IR has approved it, enter the date under Employees.</source>
      <translation>Their opt-out needs IR's approval, so deductions go on. Once IR has approved it, enter the date under Employees.</translation>
    </message>
    <message>
      <source>They contribute, so the employer must pay at least {percent}. Clear the employer rate under Employees, unless you pay into another scheme for them.</source>
      <translation>They contribute, so the employer must pay at least {percent}. Clear the employer rate under Employees, unless you pay into another scheme for them.</translation>
    </message>
    <message>
      <source>What will they usually earn? Their ESCT rate is set once for the year, and this pay alone gives {percent}.</source>
      <translation>What will they usually earn? Their ESCT rate is set once for the year, and this pay alone gives {percent}.</translation>
    </message>
    <message>
      <source>Their ESCT rate of {percent} was entered for an earlier year. {working} Clear it under Employees to use that.</source>
      <translation>Their ESCT rate of {percent} was entered for an earlier year. {working} Clear it under Employees to use that.</translation>
    </message>
    <message>
      <source>The deductions worked out come to {taken}, which is over three quarters of their {pay}. Check their rates under Employees.</source>
      <translation>The deductions worked out come to {taken}, which is over three quarters of their {pay}. Check their rates under Employees.</translation>
    </message>
    <message>
      <source>Their tailored rate ended on {day}. Enter the rate from a new certificate. Without one, go back to their last IR330 or IR330C, or to the no-notification rate.</source>
      <translation>Their tailored rate ended on {day}. Enter the rate from a new certificate. Without one, go back to their last IR330 or IR330C, or to the no-notification rate.</translation>
    </message>
    <message>
      <source>Their rate reduction ended on {day}, so the minimum applies again.</source>
      <translation>Their rate reduction ended on {day}, so the minimum applies again.</translation>
    </message>
    <message>
      <source>Their special student loan rate ended on {day}, so the standard rate applies.</source>
      <translation>Their special student loan rate ended on {day}, so the standard rate applies.</translation>
    </message>
    <message>
      <source>Their student loan exemption ended on {day}, but their code has no SL, so nothing is deducted. Change it to the one on the certificate.</source>
      <translation>Their student loan exemption ended on {day}, but their code has no SL, so nothing is deducted. Change it to the one on the certificate.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.starters</name>
    <message>
      <source>Started, with usual pay, but not on this payday: {names}.</source>
      <translation>Started, with usual pay, but not on this payday: {names}.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.tax</name>
    <message>
      <source>IR gives no formula for this tax code with the frequency “{frequency}”, so nothing is calculated. Type the figures.</source>
      <translation>IR gives no formula for this tax code with the frequency “{frequency}”, so nothing is calculated. Type the figures.</translation>
    </message>
    <message>
      <source>Enter this contractor's tax rate under Employees, from their IR330C, or type the tax.</source>
      <translation>Enter this contractor's tax rate under Employees, from their IR330C, or type the tax.</translation>
    </message>
    <message>
      <source>Enter the rate on their tailored tax code under Employees, or type the PAYE.</source>
      <translation>Enter the rate on their tailored tax code under Employees, or type the PAYE.</translation>
    </message>
    <message>
      <source>Choose a tax code.</source>
      <translation>Choose a tax code.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.yearly_income</name>
    <message>
      <source>Not all of the last four weeks' pay is held here. Each pay that is missing is taken as {pay}, the average of their opening balance, which gives {amount} a year.</source>
      <translation>Not all of the last four weeks' pay is held here. Each pay that is missing is taken as {pay}, the average of their opening balance, which gives {amount} a year.</translation>
    </message>
    <message>
      <source>Not all of the last four weeks' pay is held here, so a year of pays of {pay} is taken: {amount}.</source>
      <translation>Not all of the last four weeks' pay is held here, so a year of pays of {pay} is taken: {amount}.</translation>
    </message>
    <message>
      <source>Regular pay in the four weeks to the payday is {pay}. Times {times}, that is {amount} a year.</source>
      <translation>Regular pay in the four weeks to the payday is {pay}. Times {times}, that is {amount} a year.</translation>
    </message>
    <message>
      <source>Extra pay on leaving is taxed by the two pay periods before the last, and they are not held here. Type what they come to in a year in the column “Yearly income for extra pay”.</source>
      <translation>Extra pay on leaving is taxed by the two pay periods before the last, and they are not held here. Type what they come to in a year in the column “Yearly income for extra pay”.</translation>
    </message>
    <message>
      <source>They are leaving, so the two paid periods before the last are used: {one} and {other}, or {amount} a year.</source>
      <translation>They are leaving, so the two paid periods before the last are used: {one} and {other}, or {amount} a year.</translation>
    </message>
  </context>
  <context>
    <name>domain.reporting.tasks</name>
    <message>
      <source>{n} day overdue</source>
      <translation>{n} day overdue</translation>
    </message>
    <message>
      <source>{n} days overdue</source>
      <translation>{n} days overdue</translation>
    </message>
    <message>
      <source>Due tomorrow</source>
      <translation>Due tomorrow</translation>
    </message>
    <message>
      <source>Due in {n} days</source>
      <translation>Due in {n} days</translation>
    </message>
    <message>
      <source>Due today</source>
      <translation>Due today</translation>
    </message>
    <message>
      <source>Payment to IR</source>
      <translation>Payment to IR</translation>
    </message>
    <message>
      <source>Notices from IR</source>
      <translation>Notices from IR</translation>
    </message>
    <message>
      <source>Employee details</source>
      <translation>Employee details</translation>
    </message>
    <message>
      <source>Ready to file.</source>
      <translation>Ready to file.</translation>
    </message>
    <message>
      <source>Queued. It goes once you are signed in and IR is ready.</source>
      <translation>Queued. It goes once you are signed in and IR is ready.</translation>
    </message>
    <message>
      <source>{n} error to mend.</source>
      <translation>{n} error to mend.</translation>
    </message>
    <message>
      <source>{n} errors to mend.</source>
      <translation>{n} errors to mend.</translation>
    </message>
    <message>
      <source>{n} query to answer.</source>
      <translation>{n} query to answer.</translation>
    </message>
    <message>
      <source>{n} queries to answer.</source>
      <translation>{n} queries to answer.</translation>
    </message>
    <message>
      <source>IR refused it. {why}</source>
      <translation>IR refused it. {why}</translation>
    </message>
    <message>
      <source>IR and your records disagree.</source>
      <translation>IR and your records disagree.</translation>
    </message>
    <message>
      <source>Still to do: {steps}.</source>
      <translation>Still to do: {steps}.</translation>
    </message>
    <message>
      <source>IR has not said yet whether it has this.</source>
      <translation>IR has not said yet whether it has this.</translation>
    </message>
    <message>
      <source>Not started yet.</source>
      <translation>Not started yet.</translation>
    </message>
    <message>
      <source>{amount} for paydays up to {day}.</source>
      <translation>{amount} for paydays up to {day}.</translation>
    </message>
    <message>
      <source>IR refused {n} record.</source>
      <translation>IR refused {n} record.</translation>
    </message>
    <message>
      <source>IR refused {n} records.</source>
      <translation>IR refused {n} records.</translation>
    </message>
    <message>
      <source>IR has not confirmed {n} record.</source>
      <translation>IR has not confirmed {n} record.</translation>
    </message>
    <message>
      <source>IR has not confirmed {n} records.</source>
      <translation>IR has not confirmed {n} records.</translation>
    </message>
    <message>
      <source>{n} record to upload in myIR.</source>
      <translation>{n} record to upload in myIR.</translation>
    </message>
    <message>
      <source>{n} records to upload in myIR.</source>
      <translation>{n} records to upload in myIR.</translation>
    </message>
    <message>
      <source>{n} change will go with the next payday.</source>
      <translation>{n} change will go with the next payday.</translation>
    </message>
    <message>
      <source>{n} changes will go with the next payday.</source>
      <translation>{n} changes will go with the next payday.</translation>
    </message>
    <message>
      <source>{n} starter came in a pay file. Say whether to tell IR.</source>
      <translation>{n} starter came in a pay file. Say whether to tell IR.</translation>
    </message>
    <message>
      <source>{n} starters came in a pay file. Say whether to tell IR.</source>
      <translation>{n} starters came in a pay file. Say whether to tell IR.</translation>
    </message>
    <message>
      <source>{n} change to save for myIR. A payday's file does not carry it.</source>
      <translation>{n} change to save for myIR. A payday's file does not carry it.</translation>
    </message>
    <message>
      <source>{n} changes to save for myIR. A payday's file does not carry them.</source>
      <translation>{n} changes to save for myIR. A payday's file does not carry them.</translation>
    </message>
    <message>
      <source>{n} new notice to act on.</source>
      <translation>{n} new notice to act on.</translation>
    </message>
    <message>
      <source>{n} new notices to act on.</source>
      <translation>{n} new notices to act on.</translation>
    </message>
    <message>
      <source>Open {title}</source>
      <translation>Open {title}</translation>
    </message>
    <message>
      <source>Mend {title}</source>
      <translation>Mend {title}</translation>
    </message>
    <message>
      <source>Finish correcting {title}</source>
      <translation>Finish correcting {title}</translation>
    </message>
    <message>
      <source>Check {title} with IR</source>
      <translation>Check {title} with IR</translation>
    </message>
    <message>
      <source>Put {title} right</source>
      <translation>Put {title} right</translation>
    </message>
    <message>
      <source>Finish {title}</source>
      <translation>Finish {title}</translation>
    </message>
    <message>
      <source>Finish uploading {title}</source>
      <translation>Finish uploading {title}</translation>
    </message>
    <message>
      <source>Start {title}</source>
      <translation>Start {title}</translation>
    </message>
    <message>
      <source>Pay IR {amount}</source>
      <translation>Pay IR {amount}</translation>
    </message>
    <message>
      <source>Read the new notices</source>
      <translation>Read the new notices</translation>
    </message>
    <message>
      <source>Open employees</source>
      <translation>Open employees</translation>
    </message>
    <message>
      <source>To finish</source>
      <translation>To finish</translation>
    </message>
    <message>
      <source>IR has this payday.</source>
      <translation>IR has this payday.</translation>
    </message>
  </context>
  <context>
    <name>domain.staff.directory</name>
    <message>
      <source>Employees has {number} as the IRD number of {listed}, not of {name}. Check whose it is.</source>
      <translation>Employees has {number} as the IRD number of {listed}, not of {name}. Check whose it is.</translation>
    </message>
    <message>
      <source>Nobody under Employees has the employee number {number}. Add it to their record and import again, or type who this is.</source>
      <translation>Nobody under Employees has the employee number {number}. Add it to their record and import again, or type who this is.</translation>
    </message>
    <message>
      <source>Employees has {name} as number {listed}, not {number}. Check that it is the same person.</source>
      <translation>Employees has {name} as number {listed}, not {number}. Check that it is the same person.</translation>
    </message>
    <message>
      <source>More than one employee answers to “{text}”. Type the IRD number of the one meant.</source>
      <translation>More than one employee answers to “{text}”. Type the IRD number of the one meant.</translation>
    </message>
    <message>
      <source>Employees has {number} as the employee number of {listed}, not of {other}. Check whose pay this is.</source>
      <translation>Employees has {number} as the employee number of {listed}, not of {other}. Check whose pay this is.</translation>
    </message>
  </context>
  <context>
    <name>domain.staff.employee</name>
    <message>
      <source>IR takes at most {most} tax codes for one person.</source>
      <translation>IR takes at most {most} tax codes for one person.</translation>
    </message>
    <message>
      <source>Starter, enrolled automatically</source>
      <translation>Starter, enrolled automatically</translation>
    </message>
    <message>
      <source>Already a member</source>
      <translation>Already a member</translation>
    </message>
    <message>
      <source>Not a member</source>
      <translation>Not a member</translation>
    </message>
    <message>
      <source>Starter who chooses to join</source>
      <translation>Starter who chooses to join</translation>
    </message>
    <message>
      <source>Not eligible</source>
      <translation>Not eligible</translation>
    </message>
    <message>
      <source>Casual or temporary, first 28 days</source>
      <translation>Casual or temporary, first 28 days</translation>
    </message>
    <message>
      <source>Casual past 28 days, enrol now</source>
      <translation>Casual past 28 days, enrol now</translation>
    </message>
    <message>
      <source>Already works here, joins now</source>
      <translation>Already works here, joins now</translation>
    </message>
    <message>
      <source>Board, lodging or use of a house</source>
      <translation>Board, lodging or use of a house</translation>
    </message>
    <message>
      <source>Honoraria</source>
      <translation>Honoraria</translation>
    </message>
    <message>
      <source>Overpaid employer superannuation contribution</source>
      <translation>Overpaid employer superannuation contribution</translation>
    </message>
    <message>
      <source>Allowances for living overseas</source>
      <translation>Allowances for living overseas</translation>
    </message>
    <message>
      <source>Voluntary bonding scheme payments</source>
      <translation>Voluntary bonding scheme payments</translation>
    </message>
    <message>
      <source>No information pack within seven days</source>
      <translation>No information pack within seven days</translation>
    </message>
    <message>
      <source>IR sent no investment statement</source>
      <translation>IR sent no investment statement</translation>
    </message>
    <message>
      <source>The employer gave no investment statement</source>
      <translation>The employer gave no investment statement</translation>
    </message>
    <message>
      <source>Events outside their control</source>
      <translation>Events outside their control</translation>
    </message>
    <message>
      <source>Did not meet the criteria to join</source>
      <translation>Did not meet the criteria to join</translation>
    </message>
    <message>
      <source>Enrolled by mistake while under 18</source>
      <translation>Enrolled by mistake while under 18</translation>
    </message>
    <message>
      <source>Another reason</source>
      <translation>Another reason</translation>
    </message>
    <message>
      <source>Person</source>
      <translation>Person</translation>
    </message>
    <message>
      <source>Job</source>
      <translation>Job</translation>
    </message>
    <message>
      <source>Phone and email</source>
      <translation>Phone and email</translation>
    </message>
    <message>
      <source>Postal address</source>
      <translation>Postal address</translation>
    </message>
    <message>
      <source>For your payroll</source>
      <translation>For your payroll</translation>
    </message>
    <message>
      <source>Middle name</source>
      <translation>Middle name</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Title</translation>
    </message>
    <message>
      <source>Name on payslips</source>
      <translation>Name on payslips</translation>
    </message>
    <message>
      <source>IR sees this name too. It follows those above unless you change it.</source>
      <translation>IR sees this name too. It follows those above unless you change it.</translation>
    </message>
    <message>
      <source>Usually one, like M or M SL. Put commas between several.</source>
      <translation>Usually one, like M or M SL. Put commas between several.</translation>
    </message>
    <message>
      <source>Earlier job finished</source>
      <translation>Earlier job finished</translation>
    </message>
    <message>
      <source>Tax codes apply from</source>
      <translation>Tax codes apply from</translation>
    </message>
    <message>
      <source>Tax codes until then</source>
      <translation>Tax codes until then</translation>
    </message>
    <message>
      <source>Floor and building</source>
      <translation>Floor and building</translation>
    </message>
    <message>
      <source>Street address</source>
      <translation>Street address</translation>
    </message>
    <message>
      <source>Post code</source>
      <translation>Post code</translation>
    </message>
    <message>
      <source>State or province</source>
      <translation>State or province</translation>
    </message>
    <message>
      <source>Their KS2 form says whether they are a member. A starter aged 18 to 64 who is not one is usually enrolled automatically.</source>
      <translation>Their KS2 form says whether they are a member. A starter aged 18 to 64 who is not one is usually enrolled automatically.</translation>
    </message>
    <message>
      <source>Leave this empty unless part of their pay does not count for KiwiSaver.</source>
      <translation>Leave this empty unless part of their pay does not count for KiwiSaver.</translation>
    </message>
    <message>
      <source>They have signed an opt-out (KS10)</source>
      <translation>They have signed an opt-out (KS10)</translation>
    </message>
    <message>
      <source>Date signed</source>
      <translation>Date signed</translation>
    </message>
    <message>
      <source>Bank account for refunds</source>
      <translation>Bank account for refunds</translation>
    </message>
    <message>
      <source>Credit union reference</source>
      <translation>Credit union reference</translation>
    </message>
    <message>
      <source>Write the reference in digits only.</source>
      <translation>Write the reference in digits only.</translation>
    </message>
    <message>
      <source>Account holder</source>
      <translation>Account holder</translation>
    </message>
    <message>
      <source>The other reason</source>
      <translation>The other reason</translation>
    </message>
    <message>
      <source>Date IR approved it</source>
      <translation>Date IR approved it</translation>
    </message>
    <message>
      <source>Leave this empty until IR's letter comes.</source>
      <translation>Leave this empty until IR's letter comes.</translation>
    </message>
    <message>
      <source>A pay file can name them by this.</source>
      <translation>A pay file can name them by this.</translation>
    </message>
    <message>
      <source>Bank account for pay</source>
      <translation>Bank account for pay</translation>
    </message>
    <message>
      <source>IR is told neither of these.</source>
      <translation>IR is told neither of these.</translation>
    </message>
  </context>
  <context>
    <name>domain.staff.employee_checks</name>
    <message>
      <source>IR expects a last name for a person. Fill it in if they have one.</source>
      <translation>IR expects a last name for a person. Fill it in if they have one.</translation>
    </message>
    <message>
      <source>This is in the future. Check the year.</source>
      <translation>This is in the future. Check the year.</translation>
    </message>
    <message>
      <source>This is not before the start date. Check the year.</source>
      <translation>This is not before the start date. Check the year.</translation>
    </message>
    <message>
      <source>This is before the start date. Check both dates.</source>
      <translation>This is before the start date. Check both dates.</translation>
    </message>
    <message>
      <source>They last left on {day}. Enter a later date.</source>
      <translation>They last left on {day}. Enter a later date.</translation>
    </message>
    <message>
      <source>A person has only one main code (M, ME, M SL or ME SL). Keep one.</source>
      <translation>A person has only one main code (M, ME, M SL or ME SL). Keep one.</translation>
    </message>
    <message>
      <source>A seasonal worker may be paid on NSW without an IRD number for their first month. IR takes their details only once they have one.</source>
      <translation>A seasonal worker may be paid on NSW without an IRD number for their first month. IR takes their details only once they have one.</translation>
    </message>
    <message>
      <source>Without an IRD number the code must be ND, or WT for a contractor.</source>
      <translation>Without an IRD number the code must be ND, or WT for a contractor.</translation>
    </message>
    <message>
      <source>An address needs a street or a box number.</source>
      <translation>An address needs a street or a box number.</translation>
    </message>
    <message>
      <source>An address needs a town or city.</source>
      <translation>An address needs a town or city.</translation>
    </message>
    <message>
      <source>A New Zealand post code has four digits.</source>
      <translation>A New Zealand post code has four digits.</translation>
    </message>
    <message>
      <source>Shorten the whole address to {most} characters.</source>
      <translation>Shorten the whole address to {most} characters.</translation>
    </message>
    <message>
      <source>Tick this, or clear the opt-out details. IR takes them only with an opt-out.</source>
      <translation>Tick this, or clear the opt-out details. IR takes them only with an opt-out.</translation>
    </message>
    <message>
      <source>IR asks for a postal address when someone joins or leaves KiwiSaver.</source>
      <translation>IR asks for a postal address when someone joins or leaves KiwiSaver.</translation>
    </message>
    <message>
      <source>Enter the date on the signed opt-out form.</source>
      <translation>Enter the date on the signed opt-out form.</translation>
    </message>
    <message>
      <source>This is in the future. Enter the date on the signed form.</source>
      <translation>This is in the future. Enter the date on the signed form.</translation>
    </message>
    <message>
      <source>This is before their 14th day, so IR may decline the opt-out.</source>
      <translation>This is before their 14th day, so IR may decline the opt-out.</translation>
    </message>
    <message>
      <source>This is before it was signed. Check both dates.</source>
      <translation>This is before it was signed. Check both dates.</translation>
    </message>
    <message>
      <source>It was signed over eight weeks after they started. Say why.</source>
      <translation>It was signed over eight weeks after they started. Say why.</translation>
    </message>
    <message>
      <source>Say what the other reason is.</source>
      <translation>Say what the other reason is.</translation>
    </message>
    <message>
      <source>Fill this in, or clear the account holder.</source>
      <translation>Fill this in, or clear the account holder.</translation>
    </message>
    <message>
      <source>IR refunds their deductions to this account. Fill it in if you have it.</source>
      <translation>IR refunds their deductions to this account. Fill it in if you have it.</translation>
    </message>
    <message>
      <source>Enter the account holder's first name or initial, and last name.</source>
      <translation>Enter the account holder's first name or initial, and last name.</translation>
    </message>
    <message>
      <source>An opt-out takes only a real New Zealand number. Correct this or clear it.</source>
      <translation>An opt-out takes only a real New Zealand number. Correct this or clear it.</translation>
    </message>
    <message>
      <source>Choose one, or IR will not know whether to enrol them.</source>
      <translation>Choose one, or IR will not know whether to enrol them.</translation>
    </message>
    <message>
      <source>A starter who is not a member is enrolled automatically, unless casual or not eligible. Choose which, or IR will not know.</source>
      <translation>A starter who is not a member is enrolled automatically, unless casual or not eligible. Choose which, or IR will not know.</translation>
    </message>
    <message>
      <source>{name} has this IRD number too. Check both.</source>
      <translation>{name} has this IRD number too. Check both.</translation>
    </message>
    <message>
      <source>IR already has the opt-out. If they want to join again, choose “{choice}”.</source>
      <translation>IR already has the opt-out. If they want to join again, choose “{choice}”.</translation>
    </message>
    <message>
      <source>IR was told “{before}” and takes no correction. To enrol them now, choose one of the last two.</source>
      <translation>IR was told “{before}” and takes no correction. To enrol them now, choose one of the last two.</translation>
    </message>
    <message>
      <source>IR takes this only when someone starts, so it is not sent.</source>
      <translation>IR takes this only when someone starts, so it is not sent.</translation>
    </message>
  </context>
  <context>
    <name>domain.staff.kiwisaver_checks</name>
    <message>
      <source>They were {age} when they started, and only those aged 18 to 64 are enrolled automatically. Check their date of birth and how they stand with KiwiSaver.</source>
      <translation>They were {age} when they started, and only those aged 18 to 64 are enrolled automatically. Check their date of birth and how they stand with KiwiSaver.</translation>
    </message>
    <message>
      <source>They are past their first 28 days. If the work has been continuous, choose “{choice}” on their record.</source>
      <translation>They are past their first 28 days. If the work has been continuous, choose “{choice}” on their record.</translation>
    </message>
    <message>
      <source>Only someone enrolled automatically can opt out, so their deductions go on. A member can ask IR for a savings suspension instead.</source>
      <translation>Only someone enrolled automatically can opt out, so their deductions go on. A member can ask IR for a savings suspension instead.</translation>
    </message>
    <message>
      <source>Deductions stop for paydays from {day}.</source>
      <translation>Deductions stop for paydays from {day}.</translation>
    </message>
    <message>
      <source>Deductions go on until IR approves this opt-out.</source>
      <translation>Deductions go on until IR approves this opt-out.</translation>
    </message>
    <message>
      <source>Once IR accepts it, IR refunds the deductions it holds to them, and the employer contributions to you. The ESCT is refunded only if you ask: send IR an IR344, or call it.</source>
      <translation>Once IR accepts it, IR refunds the deductions it holds to them, and the employer contributions to you. The ESCT is refunded only if you ask: send IR an IR344, or call it.</translation>
    </message>
  </context>
  <context>
    <name>domain.staff.notices</name>
    <message>
      <source>IR has asked for it.</source>
      <translation>IR has asked for it.</translation>
    </message>
    <message>
      <source>They are not eligible for automatic enrolment.</source>
      <translation>They are not eligible for automatic enrolment.</translation>
    </message>
    <message>
      <source>Their KiwiSaver account is closed.</source>
      <translation>Their KiwiSaver account is closed.</translation>
    </message>
    <message>
      <source>Their enrolment was not valid.</source>
      <translation>Their enrolment was not valid.</translation>
    </message>
    <message>
      <source>Their opt-out was approved.</source>
      <translation>Their opt-out was approved.</translation>
    </message>
    <message>
      <source>They are on a savings suspension.</source>
      <translation>They are on a savings suspension.</translation>
    </message>
    <message>
      <source>They did not have to enrol.</source>
      <translation>They did not have to enrol.</translation>
    </message>
    <message>
      <source>They have chosen to join.</source>
      <translation>They have chosen to join.</translation>
    </message>
    <message>
      <source>Their opt-out was declined.</source>
      <translation>Their opt-out was declined.</translation>
    </message>
    <message>
      <source>Their savings suspension is ending.</source>
      <translation>Their savings suspension is ending.</translation>
    </message>
    <message>
      <source>IR's reference</source>
      <translation>IR's reference</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Type</translation>
    </message>
    <message>
      <source>Until</source>
      <translation>Until</translation>
    </message>
    <message>
      <source>Tax code now</source>
      <translation>Tax code now</translation>
    </message>
    <message>
      <source>Tax code to use</source>
      <translation>Tax code to use</translation>
    </message>
    <message>
      <source>Rate now</source>
      <translation>Rate now</translation>
    </message>
    <message>
      <source>Rate to use</source>
      <translation>Rate to use</translation>
    </message>
    <message>
      <source>Amount now</source>
      <translation>Amount now</translation>
    </message>
    <message>
      <source>Amount to use</source>
      <translation>Amount to use</translation>
    </message>
    <message>
      <source>An earlier version of this app applied this notice without their student loan.</source>
      <translation>An earlier version of this app applied this notice without their student loan.</translation>
    </message>
    <message>
      <source>An earlier version of this app misread this notice's rate as {rate}.</source>
      <translation>An earlier version of this app misread this notice's rate as {rate}.</translation>
    </message>
    <message>
      <source>IR sent a notice of type {type}. Its details are as received.</source>
      <translation>IR sent a notice of type {type}. Its details are as received.</translation>
    </message>
    <message>
      <source>Start deducting child support of {amount} {frequency} from {day}.</source>
      <translation>Start deducting child support of {amount} {frequency} from {day}.</translation>
    </message>
    <message>
      <source>Start deducting child support of {amount} from {day}.</source>
      <translation>Start deducting child support of {amount} from {day}.</translation>
    </message>
    <message>
      <source>Start deducting child support.</source>
      <translation>Start deducting child support.</translation>
    </message>
    <message>
      <source>Change the child support deduction to {amount} {frequency} from {day}.</source>
      <translation>Change the child support deduction to {amount} {frequency} from {day}.</translation>
    </message>
    <message>
      <source>Change the child support deduction to {amount} from {day}.</source>
      <translation>Change the child support deduction to {amount} from {day}.</translation>
    </message>
    <message>
      <source>Change the child support deduction.</source>
      <translation>Change the child support deduction.</translation>
    </message>
    <message>
      <source>Deduct child support for the last time on {pay_date}.</source>
      <translation>Deduct child support for the last time on {pay_date}.</translation>
    </message>
    <message>
      <source>Stop deducting child support from {day}.</source>
      <translation>Stop deducting child support from {day}.</translation>
    </message>
    <message>
      <source>Stop deducting child support.</source>
      <translation>Stop deducting child support.</translation>
    </message>
    <message>
      <source>Start KiwiSaver deductions at {rate} from {day}.</source>
      <translation>Start KiwiSaver deductions at {rate} from {day}.</translation>
    </message>
    <message>
      <source>Start KiwiSaver deductions.</source>
      <translation>Start KiwiSaver deductions.</translation>
    </message>
    <message>
      <source>Start KiwiSaver deductions at {rate}, and employer contributions, from {day}.</source>
      <translation>Start KiwiSaver deductions at {rate}, and employer contributions, from {day}.</translation>
    </message>
    <message>
      <source>Start KiwiSaver deductions and employer contributions.</source>
      <translation>Start KiwiSaver deductions and employer contributions.</translation>
    </message>
    <message>
      <source>Stop KiwiSaver deductions and employer contributions from {day}.</source>
      <translation>Stop KiwiSaver deductions and employer contributions from {day}.</translation>
    </message>
    <message>
      <source>Stop KiwiSaver deductions and employer contributions.</source>
      <translation>Stop KiwiSaver deductions and employer contributions.</translation>
    </message>
    <message>
      <source>Change this employee's KiwiSaver rate to {rate} from {day}.</source>
      <translation>Change this employee's KiwiSaver rate to {rate} from {day}.</translation>
    </message>
    <message>
      <source>Change this employee's KiwiSaver rate.</source>
      <translation>Change this employee's KiwiSaver rate.</translation>
    </message>
    <message>
      <source>The KiwiSaver deduction on {day} was {current_amount}, but IR expected {amount}. Correct it.</source>
      <translation>The KiwiSaver deduction on {day} was {current_amount}, but IR expected {amount}. Correct it.</translation>
    </message>
    <message>
      <source>The KiwiSaver deduction on {day} was {current_rate}, but IR expected {rate}. Correct it.</source>
      <translation>The KiwiSaver deduction on {day} was {current_rate}, but IR expected {rate}. Correct it.</translation>
    </message>
    <message>
      <source>A KiwiSaver deduction was not what IR expected. Check it.</source>
      <translation>A KiwiSaver deduction was not what IR expected. Check it.</translation>
    </message>
    <message>
      <source>The employer contribution on {day} was {current_amount}, but IR expected {amount}. Correct it.</source>
      <translation>The employer contribution on {day} was {current_amount}, but IR expected {amount}. Correct it.</translation>
    </message>
    <message>
      <source>The employer contribution on {day} was {current_rate}, but IR expected {rate}. Correct it.</source>
      <translation>The employer contribution on {day} was {current_rate}, but IR expected {rate}. Correct it.</translation>
    </message>
    <message>
      <source>An employer KiwiSaver contribution was not what IR expected. Check it.</source>
      <translation>An employer KiwiSaver contribution was not what IR expected. Check it.</translation>
    </message>
    <message>
      <source>Because of this employee's age, employer KiwiSaver contributions are voluntary from {day}.</source>
      <translation>Because of this employee's age, employer KiwiSaver contributions are voluntary from {day}.</translation>
    </message>
    <message>
      <source>Because of this employee's age, employer KiwiSaver contributions are voluntary.</source>
      <translation>Because of this employee's age, employer KiwiSaver contributions are voluntary.</translation>
    </message>
    <message>
      <source>Employer KiwiSaver contributions are voluntary from {day}.</source>
      <translation>Employer KiwiSaver contributions are voluntary from {day}.</translation>
    </message>
    <message>
      <source>Employer KiwiSaver contributions are voluntary.</source>
      <translation>Employer KiwiSaver contributions are voluntary.</translation>
    </message>
    <message>
      <source>Change this employee's tax code from {current_code} to {code} from {day}.</source>
      <translation>Change this employee's tax code from {current_code} to {code} from {day}.</translation>
    </message>
    <message>
      <source>Change this employee's tax code to {code} from {day}.</source>
      <translation>Change this employee's tax code to {code} from {day}.</translation>
    </message>
    <message>
      <source>Change this employee's tax code.</source>
      <translation>Change this employee's tax code.</translation>
    </message>
    <message>
      <source>Deduct tax at a tailored rate of {rate} from {day} until {stop}.</source>
      <translation>Deduct tax at a tailored rate of {rate} from {day} until {stop}.</translation>
    </message>
    <message>
      <source>Deduct tax at a tailored rate of {rate} from {day}.</source>
      <translation>Deduct tax at a tailored rate of {rate} from {day}.</translation>
    </message>
    <message>
      <source>Deduct tax at a tailored rate.</source>
      <translation>Deduct tax at a tailored rate.</translation>
    </message>
    <message>
      <source>Deduct tax at the no-notification rate of {rate} from {day}.</source>
      <translation>Deduct tax at the no-notification rate of {rate} from {day}.</translation>
    </message>
    <message>
      <source>Deduct tax at the no-notification rate.</source>
      <translation>Deduct tax at the no-notification rate.</translation>
    </message>
    <message>
      <source>Stop student loan deductions from {day} until {stop}.</source>
      <translation>Stop student loan deductions from {day} until {stop}.</translation>
    </message>
    <message>
      <source>Stop student loan deductions from {day}.</source>
      <translation>Stop student loan deductions from {day}.</translation>
    </message>
    <message>
      <source>Stop student loan deductions.</source>
      <translation>Stop student loan deductions.</translation>
    </message>
    <message>
      <source>Deduct student loan at a special rate of {rate} from {day} until {stop}.</source>
      <translation>Deduct student loan at a special rate of {rate} from {day} until {stop}.</translation>
    </message>
    <message>
      <source>Deduct student loan at a special rate of {rate} from {day}.</source>
      <translation>Deduct student loan at a special rate of {rate} from {day}.</translation>
    </message>
    <message>
      <source>Deduct student loan at a special rate.</source>
      <translation>Deduct student loan at a special rate.</translation>
    </message>
    <message>
      <source>The reduced student loan rate is ending. Use the standard rate from {day}.</source>
      <translation>The reduced student loan rate is ending. Use the standard rate from {day}.</translation>
    </message>
    <message>
      <source>The reduced student loan rate is ending. Use the standard rate.</source>
      <translation>The reduced student loan rate is ending. Use the standard rate.</translation>
    </message>
    <message>
      <source>The reduced student loan rate is cancelled. Use the standard rate from {day}.</source>
      <translation>The reduced student loan rate is cancelled. Use the standard rate from {day}.</translation>
    </message>
    <message>
      <source>The reduced student loan rate is cancelled. Use the standard rate.</source>
      <translation>The reduced student loan rate is cancelled. Use the standard rate.</translation>
    </message>
    <message>
      <source>Start compulsory extra student loan deductions at {rate} from {day}, until {amount} is paid.</source>
      <translation>Start compulsory extra student loan deductions at {rate} from {day}, until {amount} is paid.</translation>
    </message>
    <message>
      <source>Start compulsory extra student loan deductions at {rate} from {day}.</source>
      <translation>Start compulsory extra student loan deductions at {rate} from {day}.</translation>
    </message>
    <message>
      <source>Start compulsory extra student loan deductions.</source>
      <translation>Start compulsory extra student loan deductions.</translation>
    </message>
    <message>
      <source>Change compulsory extra student loan deductions to {rate} from {day}, until {amount} is paid.</source>
      <translation>Change compulsory extra student loan deductions to {rate} from {day}, until {amount} is paid.</translation>
    </message>
    <message>
      <source>The amount to collect by compulsory extra student loan deductions is now {amount}.</source>
      <translation>The amount to collect by compulsory extra student loan deductions is now {amount}.</translation>
    </message>
    <message>
      <source>Change the compulsory extra student loan deductions.</source>
      <translation>Change the compulsory extra student loan deductions.</translation>
    </message>
    <message>
      <source>Stop compulsory extra student loan deductions from {day}.</source>
      <translation>Stop compulsory extra student loan deductions from {day}.</translation>
    </message>
    <message>
      <source>Stop compulsory extra student loan deductions.</source>
      <translation>Stop compulsory extra student loan deductions.</translation>
    </message>
    <message>
      <source>IR has found wrong student loan deductions. Check this employee's tax code and pay.</source>
      <translation>IR has found wrong student loan deductions. Check this employee's tax code and pay.</translation>
    </message>
    <message>
      <source>Applied</source>
      <translation>Applied</translation>
    </message>
  </context>
  <context>
    <name>domain.staff.told_to_ir</name>
    <message>
      <source>Change of details</source>
      <translation>Change of details</translation>
    </message>
    <message>
      <source>KiwiSaver enrolment</source>
      <translation>KiwiSaver enrolment</translation>
    </message>
    <message>
      <source>KiwiSaver opt-out</source>
      <translation>KiwiSaver opt-out</translation>
    </message>
    <message>
      <source>Record made by mistake</source>
      <translation>Record made by mistake</translation>
    </message>
    <message>
      <source>Employee details for myIR</source>
      <translation>Employee details for myIR</translation>
    </message>
    <message>
      <source>Up to date</source>
      <translation>Up to date</translation>
    </message>
    <message>
      <source>Changes waiting</source>
      <translation>Changes waiting</translation>
    </message>
    <message>
      <source>Saved for myIR</source>
      <translation>Saved for myIR</translation>
    </message>
    <message>
      <source>Nothing to send</source>
      <translation>Nothing to send</translation>
    </message>
    <message>
      <source>Tell IR?</source>
      <translation>Tell IR?</translation>
    </message>
    <message>
      <source>Withdrawn</source>
      <translation>Withdrawn</translation>
    </message>
  </context>
  <context>
    <name>domain.submission.discrepancies</name>
    <message>
      <source>Filed twice</source>
      <translation>Filed twice</translation>
    </message>
    <message>
      <source>Differs at IR</source>
      <translation>Differs at IR</translation>
    </message>
    <message>
      <source>Reverse one.</source>
      <translation>Reverse one.</translation>
    </message>
    <message>
      <source>Take IR's copy, or amend it.</source>
      <translation>Take IR's copy, or amend it.</translation>
    </message>
    <message>
      <source>Look in myIR, then file it again.</source>
      <translation>Look in myIR, then file it again.</translation>
    </message>
    <message>
      <source>Take IR's copy.</source>
      <translation>Take IR's copy.</translation>
    </message>
    <message>
      <source>IR holds this twice, under keys {earlier} and {later}.</source>
      <translation>IR holds this twice, under keys {earlier} and {later}.</translation>
    </message>
    <message>
      <source>IR's figures are not the ones recorded here.</source>
      <translation>IR's figures are not the ones recorded here.</translation>
    </message>
    <message>
      <source>It is recorded here as filed, but IR does not have it.</source>
      <translation>It is recorded here as filed, but IR does not have it.</translation>
    </message>
    <message>
      <source>IR has a return for this date that is not in your records.</source>
      <translation>IR has a return for this date that is not in your records.</translation>
    </message>
  </context>
  <context>
    <name>domain.submission.forms</name>
    <message>
      <source>{form} {date}</source>
      <translation>{form} {date}</translation>
    </message>
    <message>
      <source>Unnamed line</source>
      <translation>Unnamed line</translation>
    </message>
    <message>
      <source>file row {row}</source>
      <translation>file row {row}</translation>
    </message>
  </context>
  <context>
    <name>domain.submission.queries</name>
    <message>
      <source>{query} You answered that it is right.</source>
      <translation>{query} You answered that it is right.</translation>
    </message>
  </context>
  <context>
    <name>domain.submission.returns</name>
    <message>
      <source>Wrong amount</source>
      <translation>Wrong amount</translation>
    </message>
    <message>
      <source>Calculation error</source>
      <translation>Calculation error</translation>
    </message>
    <message>
      <source>Digits swapped</source>
      <translation>Digits swapped</translation>
    </message>
    <message>
      <source>Something else</source>
      <translation>Something else</translation>
    </message>
    <message>
      <source>What changed</source>
      <translation>What changed</translation>
    </message>
    <message>
      <source>{amount} refund</source>
      <translation>{amount} refund</translation>
    </message>
  </context>
  <context>
    <name>domain.submission.statuses</name>
    <message>
      <source>Received</source>
      <translation>Received</translation>
    </message>
    <message>
      <source>Processing</source>
      <translation>Processing</translation>
    </message>
    <message>
      <source>Processed</source>
      <translation>Processed</translation>
    </message>
    <message>
      <source>Received late</source>
      <translation>Received late</translation>
    </message>
    <message>
      <source>Processing, late</source>
      <translation>Processing, late</translation>
    </message>
    <message>
      <source>Processed, late</source>
      <translation>Processed, late</translation>
    </message>
    <message>
      <source>Under review</source>
      <translation>Under review</translation>
    </message>
    <message>
      <source>Default assessment</source>
      <translation>Default assessment</translation>
    </message>
    <message>
      <source>Penalty</source>
      <translation>Penalty</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>Expected</translation>
    </message>
    <message>
      <source>Optional</source>
      <translation>Optional</translation>
    </message>
    <message>
      <source>Overdue</source>
      <translation>Overdue</translation>
    </message>
    <message>
      <source>Held by IR</source>
      <translation>Held by IR</translation>
    </message>
    <message>
      <source>Reversed by IR</source>
      <translation>Reversed by IR</translation>
    </message>
    <message>
      <source>Moved by IR</source>
      <translation>Moved by IR</translation>
    </message>
    <message>
      <source>Filed earlier</source>
      <translation>Filed earlier</translation>
    </message>
    <message>
      <source>Your earlier system filed this. It is never sent from here.</source>
      <translation>Your earlier system filed this. It is never sent from here.</translation>
    </message>
    <message>
      <source>IR has this return. Its status has not been fetched yet.</source>
      <translation>IR has this return. Its status has not been fetched yet.</translation>
    </message>
    <message>
      <source>IR's status: {status}
Checked {when}</source>
      <translation>IR's status: {status}
Checked {when}</translation>
    </message>
    <message>
      <source>IR and your records disagree. Today has the remedy.</source>
      <translation>IR and your records disagree. Today has the remedy.</translation>
    </message>
    <message>
      <source>IR has not said yet whether it has this, so it is locked.</source>
      <translation>IR has not said yet whether it has this, so it is locked.</translation>
    </message>
    <message>
      <source>To enter in myIR</source>
      <translation>To enter in myIR</translation>
    </message>
    <message>
      <source>To upload in myIR</source>
      <translation>To upload in myIR</translation>
    </message>
    <message>
      <source>It will be filed as soon as you are signed in and IR is ready.</source>
      <translation>It will be filed as soon as you are signed in and IR is ready.</translation>
    </message>
    <message>
      <source>Correction refused</source>
      <translation>Correction refused</translation>
    </message>
    <message>
      <source>Not received</source>
      <translation>Not received</translation>
    </message>
    <message>
      <source>Mend the errors, then file it.</source>
      <translation>Mend the errors, then file it.</translation>
    </message>
    <message>
      <source>Mend each one, or answer it in the review.</source>
      <translation>Mend each one, or answer it in the review.</translation>
    </message>
    <message>
      <source>Draft</source>
      <translation>Draft</translation>
    </message>
    <message>
      <source>Not filed yet.</source>
      <translation>Not filed yet.</translation>
    </message>
    <message>
      <source>Correction not sent</source>
      <translation>Correction not sent</translation>
    </message>
  </context>
  <context>
    <name>domain.values.contact</name>
    <message>
      <source>“{text}” is not a country we know. Try its three-letter code, like AUS.</source>
      <translation>“{text}” is not a country we know. Try its three-letter code, like AUS.</translation>
    </message>
    <message>
      <source>“{text}” is not a whole phone number. Write it like 021 123 4567, 04 123 4567 or +61 2 1234 5678.</source>
      <translation>“{text}” is not a whole phone number. Write it like 021 123 4567, 04 123 4567 or +61 2 1234 5678.</translation>
    </message>
    <message>
      <source>Shorten the extension to 9 digits.</source>
      <translation>Shorten the extension to 9 digits.</translation>
    </message>
    <message>
      <source>“{text}” is not a bank account. Write it like 01-0902-0068389-00.</source>
      <translation>“{text}” is not a bank account. Write it like 01-0902-0068389-00.</translation>
    </message>
    <message>
      <source>This account number fails the bank's check. Look for a mistyped digit.</source>
      <translation>This account number fails the bank's check. Look for a mistyped digit.</translation>
    </message>
    <message>
      <source>No bank's accounts start with {digits}. Check the number.</source>
      <translation>No bank's accounts start with {digits}. Check the number.</translation>
    </message>
  </context>
  <context>
    <name>domain.values.countries</name>
    <message>
      <source>“{text}” is not a country IR knows. Enter its two letters, like AU, or XX if it is unknown.</source>
      <translation>“{text}” is not a country IR knows. Enter its two letters, like AU, or XX if it is unknown.</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>Unknown</translation>
    </message>
  </context>
  <context>
    <name>domain.values.dates</name>
    <message>
      <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
      <translation>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</translation>
    </message>
    <message>
      <source>“{text}” is not a date. Write the day first, like 18/12/2026.</source>
      <translation>“{text}” is not a date. Write the day first, like 18/12/2026.</translation>
    </message>
    <message>
      <source>Mon Tue Wed Thu Fri Sat Sun</source>
      <translation>Mon Tue Wed Thu Fri Sat Sun</translation>
    </message>
  </context>
  <context>
    <name>domain.values.field_kinds</name>
    <message>
      <source>Shorten this from {length} characters to {most}.</source>
      <translation>Shorten this from {length} characters to {most}.</translation>
    </message>
    <message>
      <source>This needs at least {least} characters.</source>
      <translation>This needs at least {least} characters.</translation>
    </message>
    <message>
      <source>This holds a hidden control character. Type it again.</source>
      <translation>This holds a hidden control character. Type it again.</translation>
    </message>
    <message>
      <source>This is too large. The most IR takes is {most}.</source>
      <translation>This is too large. The most IR takes is {most}.</translation>
    </message>
    <message>
      <source>“{text}” is not clear. Enter Yes or No.</source>
      <translation>“{text}” is not clear. Enter Yes or No.</translation>
    </message>
    <message>
      <source>“{text}” is not one IR accepts. Choose from: {choices}.</source>
      <translation>“{text}” is not one IR accepts. Choose from: {choices}.</translation>
    </message>
    <message>
      <source>{number} is not a valid IRD number: it fails the check digit test. Look for a mistyped digit.</source>
      <translation>{number} is not a valid IRD number: it fails the check digit test. Look for a mistyped digit.</translation>
    </message>
    <message>
      <source>Write the email address like name@example.co.nz.</source>
      <translation>Write the email address like name@example.co.nz.</translation>
    </message>
  </context>
  <context>
    <name>domain.values.ird</name>
    <message>
      <source>“{text}” is not an IRD number. It should have 8 or 9 digits.</source>
      <translation>“{text}” is not an IRD number. It should have 8 or 9 digits.</translation>
    </message>
  </context>
  <context>
    <name>domain.values.money</name>
    <message>
      <source>“{text}” is not a number. Write it like 1,234.50.</source>
      <translation>“{text}” is not a number. Write it like 1,234.50.</translation>
    </message>
    <message>
      <source>“{text}” has more than {places} decimal places. Round it first.</source>
      <translation>“{text}” has more than {places} decimal places. Round it first.</translation>
    </message>
  </context>
  <context>
    <name>domain.values.records</name>
    <message>
      <source>This is a list. Open it to change it.</source>
      <translation>This is a list. Open it to change it.</translation>
    </message>
    <message>
      <source>{n} entry</source>
      <translation>{n} entry</translation>
    </message>
    <message>
      <source>{n} entries</source>
      <translation>{n} entries</translation>
    </message>
    <message>
      <source>IR takes at most {most} entries here. Remove some.</source>
      <translation>IR takes at most {most} entries here. Remove some.</translation>
    </message>
  </context>
  <context>
    <name>domain.values.sums</name>
    <message>
      <source>“{text}” comes to {exact}, and nothing is rounded for you. Write it as a decimal, like {near}.</source>
      <translation>“{text}” comes to {exact}, and nothing is rounded for you. Write it as a decimal, like {near}.</translation>
    </message>
    <message>
      <source>A sum can be at most {most} characters long.</source>
      <translation>A sum can be at most {most} characters long.</translation>
    </message>
    <message>
      <source>“{text}” divides by zero.</source>
      <translation>“{text}” divides by zero.</translation>
    </message>
    <message>
      <source>“{text}” is not a sum. Use numbers, + - * / and brackets, like =294*1.08.</source>
      <translation>“{text}” is not a sum. Use numbers, + - * / and brackets, like =294*1.08.</translation>
    </message>
    <message>
      <source>“{text}” is not hours and minutes. Write it like 31:30, or 31.5.</source>
      <translation>“{text}” is not hours and minutes. Write it like 31:30, or 31.5.</translation>
    </message>
  </context>
  <context>
    <name>files.bank_files</name>
    <message>
      <source>{name}: a file for {bank} cannot hold the suffix of {account}. Check the account number.</source>
      <translation>{name}: a file for {bank} cannot hold the suffix of {account}. Check the account number.</translation>
    </message>
    <message>
      <source>One file for {bank} cannot hold {count} payments that come to {total}.</source>
      <translation>One file for {bank} cannot hold {count} payments that come to {total}.</translation>
    </message>
    <message>
      <source>{day} is more than {days} days away. Check the payday, or save the file nearer the time.</source>
      <translation>{day} is more than {days} days away. Check the payday, or save the file nearer the time.</translation>
    </message>
  </context>
  <context>
    <name>files.delimited</name>
    <message>
      <source>The file does not say how its accented letters are encoded. Check the spelling in row {row}, or save the file as “CSV UTF-8”.</source>
      <translation>The file does not say how its accented letters are encoded. Check the spelling in row {row}, or save the file as “CSV UTF-8”.</translation>
    </message>
    <message>
      <source>It is not a CSV, Excel or OpenDocument file. Open it and save it as one of those.</source>
      <translation>It is not a CSV, Excel or OpenDocument file. Open it and save it as one of those.</translation>
    </message>
    <message>
      <source>Row {row} has a quotation mark that is never closed. Remove it.</source>
      <translation>Row {row} has a quotation mark that is never closed. Remove it.</translation>
    </message>
  </context>
  <context>
    <name>files.employee_parts</name>
    <message>
      <source>Second tax code</source>
      <translation>Second tax code</translation>
    </message>
    <message>
      <source>Third tax code</source>
      <translation>Third tax code</translation>
    </message>
    <message>
      <source>KiwiSaver eligibility</source>
      <translation>KiwiSaver eligibility</translation>
    </message>
    <message>
      <source>Enrolled in KiwiSaver automatically</source>
      <translation>Enrolled in KiwiSaver automatically</translation>
    </message>
    <message>
      <source>Mobile's country</source>
      <translation>Mobile's country</translation>
    </message>
    <message>
      <source>Mobile's extension</source>
      <translation>Mobile's extension</translation>
    </message>
    <message>
      <source>Daytime phone's country</source>
      <translation>Daytime phone's country</translation>
    </message>
    <message>
      <source>Daytime phone's extension</source>
      <translation>Daytime phone's extension</translation>
    </message>
    <message>
      <source>Second line of address</source>
      <translation>Second line of address</translation>
    </message>
    <message>
      <source>Unit type</source>
      <translation>Unit type</translation>
    </message>
    <message>
      <source>Floor type</source>
      <translation>Floor type</translation>
    </message>
    <message>
      <source>Floor number</source>
      <translation>Floor number</translation>
    </message>
    <message>
      <source>Bank account: bank</source>
      <translation>Bank account: bank</translation>
    </message>
    <message>
      <source>Bank account: branch</source>
      <translation>Bank account: branch</translation>
    </message>
    <message>
      <source>Bank account: account</source>
      <translation>Bank account: account</translation>
    </message>
    <message>
      <source>Bank account: suffix</source>
      <translation>Bank account: suffix</translation>
    </message>
  </context>
  <context>
    <name>files.handover</name>
    <message>
      <source>{path} is not a hand-over file, or was damaged on the way. Nothing was changed. Ask for it to be made again on the other computer.</source>
      <translation>{path} is not a hand-over file, or was damaged on the way. Nothing was changed. Ask for it to be made again on the other computer.</translation>
    </message>
    <message>
      <source>{path} holds more than the {size} GB limit.</source>
      <translation>{path} holds more than the {size} GB limit.</translation>
    </message>
  </context>
  <context>
    <name>files.headings</name>
    <message>
      <source>Column {letter}</source>
      <translation>Column {letter}</translation>
    </message>
  </context>
  <context>
    <name>files.hed2</name>
    <message>
      <source>Row {row} starts with “{text}”. Expected DED, or TED after a DED.</source>
      <translation>Row {row} starts with “{text}”. Expected DED, or TED after a DED.</translation>
    </message>
    <message>
      <source>It has no HED2 header, which names the employer. Export it again.</source>
      <translation>It has no HED2 header, which names the employer. Export it again.</translation>
    </message>
    <message>
      <source>No TED line follows this record, so it gives no tax code.</source>
      <translation>No TED line follows this record, so it gives no tax code.</translation>
    </message>
    <message>
      <source>myIR needs this. Fill it in.</source>
      <translation>myIR needs this. Fill it in.</translation>
    </message>
    <message>
      <source>myIR takes at most {most} characters. Shorten it.</source>
      <translation>myIR takes at most {most} characters. Shorten it.</translation>
    </message>
    <message>
      <source>myIR needs an address when there is no email or phone.</source>
      <translation>myIR needs an address when there is no email or phone.</translation>
    </message>
    <message>
      <source>myIR takes only a state's code, like NSW. Enter that, or clear this.</source>
      <translation>myIR takes only a state's code, like NSW. Enter that, or clear this.</translation>
    </message>
    <message>
      <source>myIR's file needs this to be after the start date. End a one-day job in myIR.</source>
      <translation>myIR's file needs this to be after the start date. End a one-day job in myIR.</translation>
    </message>
    <message>
      <source>myIR takes NSW only by itself. Keep one code.</source>
      <translation>myIR takes NSW only by itself. Keep one code.</translation>
    </message>
    <message>
      <source>myIR needs a number that belongs to a country. Correct this or clear it.</source>
      <translation>myIR needs a number that belongs to a country. Correct this or clear it.</translation>
    </message>
    <message>
      <source>myIR takes no opt-out together with “{choice}”. Correct one of them.</source>
      <translation>myIR takes no opt-out together with “{choice}”. Correct one of them.</translation>
    </message>
  </context>
  <context>
    <name>files.hei2</name>
    <message>
      <source>It is in the layout that IR has retired. Export it again as HEI2.</source>
      <translation>It is in the layout that IR has retired. Export it again as HEI2.</translation>
    </message>
    <message>
      <source>It reports investment income, not a payday. Import it under Other returns.</source>
      <translation>It reports investment income, not a payday. Import it under Other returns.</translation>
    </message>
    <message>
      <source>It is an amendment file (EIA2). To correct a filed payday, open it and choose Amend.</source>
      <translation>It is an amendment file (EIA2). To correct a filed payday, open it and choose Amend.</translation>
    </message>
    <message>
      <source>It lists employees (HED2), not a payday. Import it under Employees.</source>
      <translation>It lists employees (HED2), not a payday. Import it under Employees.</translation>
    </message>
    <message>
      <source>Row {row} starts with “{text}”, but each row of a payday file starts with HEI2 or DEI. Mend or remove that row.</source>
      <translation>Row {row} starts with “{text}”, but each row of a payday file starts with HEI2 or DEI. Mend or remove that row.</translation>
    </message>
    <message>
      <source>Row {row} is a pay line with no HEI2 header above it. Export it again.</source>
      <translation>Row {row} is a pay line with no HEI2 header above it. Export it again.</translation>
    </message>
    <message>
      <source>The file is in IR's own layout (HEI2), with a line for each pay.</source>
      <translation>The file is in IR's own layout (HEI2), with a line for each pay.</translation>
    </message>
    <message>
      <source>The file's header counts {counted} lines, but it has only {n}, so it seems to be cut short. Discard this, and import the whole file.</source>
      <translation>The file's header counts {counted} lines, but it has only {n}, so it seems to be cut short. Discard this, and import the whole file.</translation>
    </message>
    <message>
      <source>Number of lines</source>
      <translation>Number of lines</translation>
    </message>
    <message>
      <source>Total deducted</source>
      <translation>Total deducted</translation>
    </message>
  </context>
  <context>
    <name>files.investment</name>
    <message>
      <source>Row {row} has no header record above it. Export it again.</source>
      <translation>Row {row} has no header record above it. Export it again.</translation>
    </message>
    <message>
      <source>Row {row} starts with “{text}”, but the rows under this header start with {account} or {holder}. Mend or remove that row.</source>
      <translation>Row {row} starts with “{text}”, but the rows under this header start with {account} or {holder}. Mend or remove that row.</translation>
    </message>
    <message>
      <source>Row {row} is a joint holder with no account above it.</source>
      <translation>Row {row} is a joint holder with no account above it.</translation>
    </message>
    <message>
      <source>This row gives {stated} as the number of holders, but the file lists {listed}.</source>
      <translation>This row gives {stated} as the number of holders, but the file lists {listed}.</translation>
    </message>
    <message>
      <source>Row {row}: {why}</source>
      <translation>Row {row}: {why}</translation>
    </message>
    <message>
      <source>Row {row} has “{text}” where it should have O (original), A (append) or R (replace).</source>
      <translation>Row {row} has “{text}” where it should have O (original), A (append) or R (replace).</translation>
    </message>
  </context>
  <context>
    <name>files.investment_accounts</name>
    <message>
      <source>These are numbered like the holders of one account, and have the same income: {accounts}. Each is counted in full. If they are one joint account, give its rows one number and import again.</source>
      <translation>These are numbered like the holders of one account, and have the same income: {accounts}. Each is counted in full. If they are one joint account, give its rows one number and import again.</translation>
    </message>
    <message>
      <source>{n} joint account has the same amount beside each holder, so it is counted once: {accounts}.</source>
      <translation>{n} joint account has the same amount beside each holder, so it is counted once: {accounts}.</translation>
    </message>
    <message>
      <source>{n} joint accounts have the same amount beside each holder, so each is counted once: {accounts}.</source>
      <translation>{n} joint accounts have the same amount beside each holder, so each is counted once: {accounts}.</translation>
    </message>
    <message>
      <source>If a row is only that holder's share, change the line to the account's total.</source>
      <translation>If a row is only that holder's share, change the line to the account's total.</translation>
    </message>
  </context>
  <context>
    <name>files.investment_export</name>
    <message>
      <source>myIR needs to know who to contact. Add a contact name and phone to the employer's details.</source>
      <translation>myIR needs to know who to contact. Add a contact name and phone to the employer's details.</translation>
    </message>
    <message>
      <source>myIR takes only digits in a phone number. Change “{text}”.</source>
      <translation>myIR takes only digits in a phone number. Change “{text}”.</translation>
    </message>
    <message>
      <source>myIR's file cannot hold {value} as {field}.</source>
      <translation>myIR's file cannot hold {value} as {field}.</translation>
    </message>
  </context>
  <context>
    <name>files.investment_sheets</name>
    <message>
      <source>Address line 2</source>
      <translation>Address line 2</translation>
    </message>
    <message>
      <source>Postcode</source>
      <translation>Postcode</translation>
    </message>
    <message>
      <source>Joint holder</source>
      <translation>Joint holder</translation>
    </message>
    <message>
      <source>Joint holder IRD number</source>
      <translation>Joint holder IRD number</translation>
    </message>
    <message>
      <source>Amount before credits</source>
      <translation>Amount before credits</translation>
    </message>
    <message>
      <source>No column was found for: {fields}. Give each that heading.</source>
      <translation>No column was found for: {fields}. Give each that heading.</translation>
    </message>
    <message>
      <source>“{heading}” is left out, and no column is read as “{field}”. If it is that, delete this draft and import it again with that heading.</source>
      <translation>“{heading}” is left out, and no column is read as “{field}”. If it is that, delete this draft and import it again with that heading.</translation>
    </message>
    <message>
      <source>This row was paid on {date}, outside the return's month. Check that it belongs here.</source>
      <translation>This row was paid on {date}, outside the return's month. Check that it belongs here.</translation>
    </message>
    <message>
      <source>“{heading}” may be before or after credits, and the tax does not show which. It is taken to include them. If it does not, delete this draft and import it with that column as “{other}”.</source>
      <translation>“{heading}” may be before or after credits, and the tax does not show which. It is taken to include them. If it does not, delete this draft and import it with that column as “{other}”.</translation>
    </message>
    <message>
      <source>The tax shows that “{heading}” is the cash paid. The gross adds the credits and the tax.</source>
      <translation>The tax shows that “{heading}” is the cash paid. The gross adds the credits and the tax.</translation>
    </message>
    <message>
      <source>The tax shows that “{heading}” is before credits. The gross adds them.</source>
      <translation>The tax shows that “{heading}” is before credits. The gross adds them.</translation>
    </message>
  </context>
  <context>
    <name>files.limits</name>
    <message>
      <source>It is larger than the limit of {most} MB. Split it.</source>
      <translation>It is larger than the limit of {most} MB. Split it.</translation>
    </message>
    <message>
      <source>It has a row longer than the limit of 1 MB, so it is not a table.</source>
      <translation>It has a row longer than the limit of 1 MB, so it is not a table.</translation>
    </message>
    <message>
      <source>It holds more than the limit of {most:,} files. Split it.</source>
      <translation>It holds more than the limit of {most:,} files. Split it.</translation>
    </message>
    <message>
      <source>Unpacked, it is larger than the limit of {most} MB. Split it.</source>
      <translation>Unpacked, it is larger than the limit of {most} MB. Split it.</translation>
    </message>
    <message>
      <source>It goes past the limit of {most:,} rows. Split it, or delete stray cells below the rest.</source>
      <translation>It goes past the limit of {most:,} rows. Split it, or delete stray cells below the rest.</translation>
    </message>
    <message>
      <source>It goes past the limit of {most} columns. Delete the ones not needed.</source>
      <translation>It goes past the limit of {most} columns. Delete the ones not needed.</translation>
    </message>
    <message>
      <source>It goes past the limit of {most:,} cells. Split it.</source>
      <translation>It goes past the limit of {most:,} cells. Split it.</translation>
    </message>
    <message>
      <source>A sheet reaches row {rows:,} and column {columns} but is nearly empty, which is past the limit. Copy the cells in use to a new workbook.</source>
      <translation>A sheet reaches row {rows:,} and column {columns} but is nearly empty, which is past the limit. Copy the cells in use to a new workbook.</translation>
    </message>
  </context>
  <context>
    <name>files.myir</name>
    <message>
      <source>“{text}” is not whole cents. This file should have 123450 for $1,234.50.</source>
      <translation>“{text}” is not whole cents. This file should have 123450 for $1,234.50.</translation>
    </message>
    <message>
      <source>“{text}” is not a whole number. This file should have 3750 for {example}.</source>
      <translation>“{text}” is not a whole number. This file should have 3750 for {example}.</translation>
    </message>
    <message>
      <source>The file may have been cut short. Export it again.</source>
      <translation>The file may have been cut short. Export it again.</translation>
    </message>
    <message>
      <source>Look for a comma inside a name or an amount.</source>
      <translation>Look for a comma inside a name or an amount.</translation>
    </message>
    <message>
      <source>Row {row} has {count} values, but a {code} record has {width}. {advice}</source>
      <translation>Row {row} has {count} values, but a {code} record has {width}. {advice}</translation>
    </message>
    <message>
      <source>{title}: the file's header says {stated}, but its lines come to {actual}. The lines are used.</source>
      <translation>{title}: the file's header says {stated}, but its lines come to {actual}. The lines are used.</translation>
    </message>
  </context>
  <context>
    <name>files.myir_export</name>
    <message>
      <source>myIR needs to know who to contact. Add these to the employer's details: {fields}.</source>
      <translation>myIR needs to know who to contact. Add these to the employer's details: {fields}.</translation>
    </message>
    <message>
      <source>myIR cannot take the phone number {phone}. Use a New Zealand one.</source>
      <translation>myIR cannot take the phone number {phone}. Use a New Zealand one.</translation>
    </message>
  </context>
  <context>
    <name>files.myir_writer</name>
    <message>
      <source>myIR cannot take the email address {address}. Use one of at most {most} characters, with only letters, digits and @ - _ and single full stops.</source>
      <translation>myIR cannot take the email address {address}. Use one of at most {most} characters, with only letters, digits and @ - _ and single full stops.</translation>
    </message>
  </context>
  <context>
    <name>files.notation</name>
    <message>
      <source>“{text}” could be thousands or a decimal. Write it like 1234.50.</source>
      <translation>“{text}” could be thousands or a decimal. Write it like 1234.50.</translation>
    </message>
    <message>
      <source>Row {row} has the date “{text}”, so this file puts the month first and its other dates would be misread. Write its dates day first, like 18/12/2026 or 18 Dec 2026.</source>
      <translation>Row {row} has the date “{text}”, so this file puts the month first and its other dates would be misread. Write its dates day first, like 18/12/2026 or 18 Dec 2026.</translation>
    </message>
  </context>
  <context>
    <name>files.opening_sheet</name>
    <message>
      <source>No balances were found in it. It needs a row of headings with Name or IRD number, and Gross.</source>
      <translation>No balances were found in it. It needs a row of headings with Name or IRD number, and Gross.</translation>
    </message>
    <message>
      <source>{name} is on row {row} as well. Check that it is right to add the two up.</source>
      <translation>{name} is on row {row} as well. Check that it is right to add the two up.</translation>
    </message>
    <message>
      <source>Other columns are headed as the year to date, but these are not: {columns}. Check that they are not for one pay.</source>
      <translation>Other columns are headed as the year to date, but these are not: {columns}. Check that they are not for one pay.</translation>
    </message>
    <message>
      <source>The column “{heading}” is left out, but may hold a balance. If so, choose its field.</source>
      <translation>The column “{heading}” is left out, but may hold a balance. If so, choose its field.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_headings</name>
    <message>
      <source>Withholding tax</source>
      <translation>Withholding tax</translation>
    </message>
    <message>
      <source>ACC levy, to add to PAYE</source>
      <translation>ACC levy, to add to PAYE</translation>
    </message>
    <message>
      <source>Employer KiwiSaver before ESCT</source>
      <translation>Employer KiwiSaver before ESCT</translation>
    </message>
    <message>
      <source>Untaxed pay, to take off the gross</source>
      <translation>Untaxed pay, to take off the gross</translation>
    </message>
    <message>
      <source>Pay item</source>
      <translation>Pay item</translation>
    </message>
    <message>
      <source>Pay item named by its heading</source>
      <translation>Pay item named by its heading</translation>
    </message>
    <message>
      <source>Type of item</source>
      <translation>Type of item</translation>
    </message>
    <message>
      <source>Amount of a deduction</source>
      <translation>Amount of a deduction</translation>
    </message>
    <message>
      <source>Day worked</source>
      <translation>Day worked</translation>
    </message>
    <message>
      <source>Employer's IRD number</source>
      <translation>Employer's IRD number</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.doubts</name>
    <message>
      <source>This looks like a list of payments, but “{heading}” is taken as pay before tax. If it is net pay, import the payroll's report of gross pay instead.</source>
      <translation>This looks like a list of payments, but “{heading}” is taken as pay before tax. If it is net pay, import the payroll's report of gross pay instead.</translation>
    </message>
    <message>
      <source>The column “{heading}” is left out. If IR needs it, import again and choose its field. If not, choose to leave it out and you will not be asked again.</source>
      <translation>The column “{heading}” is left out. If IR needs it, import again and choose its field. If not, choose to leave it out and you will not be asked again.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.figures</name>
    <message>
      <source>This seems to be their rate. IR needs the amount that was deducted.</source>
      <translation>This seems to be their rate. IR needs the amount that was deducted.</translation>
    </message>
    <message>
      <source>This is the whole rate, and the file has no ESCT, so it seems to be before ESCT. IR wants the ESCT, and what is left after it.</source>
      <translation>This is the whole rate, and the file has no ESCT, so it seems to be before ESCT. IR wants the ESCT, and what is left after it.</translation>
    </message>
    <message>
      <source>This is more than any rate of tax on their gross. Check that its column is the PAYE.</source>
      <translation>This is more than any rate of tax on their gross. Check that its column is the PAYE.</translation>
    </message>
    <message>
      <source>This seems to include their student loan or KiwiSaver. IR needs each in its own column.</source>
      <translation>This seems to include their student loan or KiwiSaver. IR needs each in its own column.</translation>
    </message>
    <message>
      <source>This and their student loan seem to be in each other's columns.</source>
      <translation>This and their student loan seem to be in each other's columns.</translation>
    </message>
    <message>
      <source>This seems to include the employer's contribution. IR needs each in its own column.</source>
      <translation>This seems to include the employer's contribution. IR needs each in its own column.</translation>
    </message>
    <message>
      <source>Row {row} is counted as pay, but is just the tax on their other pay. Check it.</source>
      <translation>Row {row} is counted as pay, but is just the tax on their other pay. Check it.</translation>
    </message>
    <message>
      <source>Their rows are each taxed as a whole pay. Check that all are for this payday.</source>
      <translation>Their rows are each taxed as a whole pay. Check that all are for this payday.</translation>
    </message>
    <message>
      <source>“{heading}” seems to be before ESCT, but IR wants what is left after it. If so, import it as “{field}”.</source>
      <translation>“{heading}” seems to be before ESCT, but IR wants what is left after it. If so, import it as “{field}”.</translation>
    </message>
    <message>
      <source>The ESCT shows that “{heading}” is before ESCT, so it is taken off for IR.</source>
      <translation>The ESCT shows that “{heading}” is before ESCT, so it is taken off for IR.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.gross</name>
    <message>
      <source>“{gross}” is taken as the gross, but “{heading}” differs and the PAYE does not settle it. IR wants taxable earnings, without GST, untaxed allowances or the employer's costs.</source>
      <translation>“{gross}” is taken as the gross, but “{heading}” differs and the PAYE does not settle it. IR wants taxable earnings, without GST, untaxed allowances or the employer's costs.</translation>
    </message>
    <message>
      <source>“{gross}” may include “{heading}”, which is no part of IR's gross. If so, import that column as “{field}”.</source>
      <translation>“{gross}” may include “{heading}”, which is no part of IR's gross. If so, import that column as “{field}”.</translation>
    </message>
    <message>
      <source>“{gross}” is taken as the whole gross, and “{heading}” is left out. Check the gross.</source>
      <translation>“{gross}” is taken as the whole gross, and “{heading}” is left out. Check the gross.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.item_columns</name>
    <message>
      <source>Its hours are not the total of its items' hours. Check both.</source>
      <translation>Its hours are not the total of its items' hours. Check both.</translation>
    </message>
    <message>
      <source>“{heading}” is taken as dollars. If it is hours, add “hours” to its heading.</source>
      <translation>“{heading}” is taken as dollars. If it is hours, add “hours” to its heading.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.items</name>
    <message>
      <source>It has both pay and a deduction, and the deduction is left out. Check it.</source>
      <translation>It has both pay and a deduction, and the deduction is left out. Check it.</translation>
    </message>
    <message>
      <source>“{text}” is left out, as it does not seem to be pay. Add it if IR needs it.</source>
      <translation>“{text}” is left out, as it does not seem to be pay. Add it if IR needs it.</translation>
    </message>
    <message>
      <source>“{text}” has no hourly rate of its own in dollars. Check what it pays.</source>
      <translation>“{text}” has no hourly rate of its own in dollars. Check what it pays.</translation>
    </message>
    <message>
      <source>“{text}” is paid as hours. If it is days, type its hours.</source>
      <translation>“{text}” is paid as hours. If it is days, type its hours.</translation>
    </message>
    <message>
      <source>This row names no item, so it is taken as {kind}. Check that it is.</source>
      <translation>This row names no item, so it is taken as {kind}. Check that it is.</translation>
    </message>
    <message>
      <source>“{text}” is taken as {kind}. Check that it is.</source>
      <translation>“{text}” is taken as {kind}. Check that it is.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.pays</name>
    <message>
      <source>{field} is on {n} of their rows, and adds up to {total}. Check for a repeat.</source>
      <translation>{field} is on {n} of their rows, and adds up to {total}. Check for a repeat.</translation>
    </message>
    <message>
      <source>“{item}” is paid at their ordinary rate. Check what it pays.</source>
      <translation>“{item}” is paid at their ordinary rate. Check what it pays.</translation>
    </message>
    <message>
      <source>Nothing is taken off their salary for “{text}”. Check the gross.</source>
      <translation>Nothing is taken off their salary for “{text}”. Check the gross.</translation>
    </message>
    <message>
      <source>“{item}” is counted in the gross, but the PAYE fits without it.</source>
      <translation>“{item}” is counted in the gross, but the PAYE fits without it.</translation>
    </message>
    <message>
      <source>“{item}” is left out of the gross, but the PAYE fits with it.</source>
      <translation>“{item}” is left out of the gross, but the PAYE fits with it.</translation>
    </message>
    <message>
      <source>The file gives their gross as {stated}, but their taxable items come to {actual}. Check both.</source>
      <translation>The file gives their gross as {stated}, but their taxable items come to {actual}. Check both.</translation>
    </message>
    <message>
      <source>The file gives their net pay as {stated}, but their rows come to {actual}. Check that each item is read rightly.</source>
      <translation>The file gives their net pay as {stated}, but their rows come to {actual}. Check that each item is read rightly.</translation>
    </message>
    <message>
      <source>Row {row} is for {date}, outside the pay period, and is included. Check the period's dates.</source>
      <translation>Row {row} is for {date}, outside the pay period, and is included. Check the period's dates.</translation>
    </message>
    <message>
      <source>Row {row} is like row {earlier}, and both are counted. Check for a repeat.</source>
      <translation>Row {row} is like row {earlier}, and both are counted. Check for a repeat.</translation>
    </message>
    <message>
      <source>Row {row} has PAYE but no gross. Check the gross.</source>
      <translation>Row {row} has PAYE but no gross. Check the gross.</translation>
    </message>
    <message>
      <source>Their {n} rows are added together, but one may be the total of the others. Check the gross.</source>
      <translation>Their {n} rows are added together, but one may be the total of the others. Check the gross.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.row_doubts</name>
    <message>
      <source>Row {row} is counted, but says “{text}” under “{heading}”. Check it.</source>
      <translation>Row {row} is counted, but says “{text}” under “{heading}”. Check it.</translation>
    </message>
    <message>
      <source>Row {row} is counted as ordinary pay, but says “{text}” under “{heading}”. Check it. If that column names the items, import it as “{field}”.</source>
      <translation>Row {row} is counted as ordinary pay, but says “{text}” under “{heading}”. Check it. If that column names the items, import it as “{field}”.</translation>
    </message>
    <message>
      <source>The file has no PAYE for them. Type it, even if it is 0.</source>
      <translation>The file has no PAYE for them. Type it, even if it is 0.</translation>
    </message>
    <message>
      <source>Their rows differ under “{heading}”, but are added into one pay. Check that they are all for this pay period.</source>
      <translation>Their rows differ under “{heading}”, but are added into one pay. Check that they are all for this pay period.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.shape</name>
    <message>
      <source>This row is left out, as “{text}” is no part of this pay.</source>
      <translation>This row is left out, as “{text}” is no part of this pay.</translation>
    </message>
    <message>
      <source>The rows under “{text}” are counted as pay. Check that they belong.</source>
      <translation>The rows under “{text}” are counted as pay. Check that they belong.</translation>
    </message>
    <message>
      <source>Row {row} names nobody, so it is added to the pay above. Check whose it is.</source>
      <translation>Row {row} names nobody, so it is added to the pay above. Check whose it is.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.signs</name>
    <message>
      <source>These are written as negatives, and were turned round: {columns}.</source>
      <translation>These are written as negatives, and were turned round: {columns}.</translation>
    </message>
    <message>
      <source>The tax is written as a negative but {field} is not. Check that it is not a refund.</source>
      <translation>The tax is written as a negative but {field} is not. Check that it is not a refund.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.take_home</name>
    <message>
      <source>The file gives their net pay as {stated}, but their figures come to {actual}. Check their gross, and that no deduction is missing.</source>
      <translation>The file gives their net pay as {stated}, but their figures come to {actual}. Check their gross, and that no deduction is missing.</translation>
    </message>
    <message>
      <source>The file gave {name}'s net pay as {stated}, but it was read as {actual}. Check everyone's net pay before you pay staff from here.</source>
      <translation>The file gave {name}'s net pay as {stated}, but it was read as {actual}. Check everyone's net pay before you pay staff from here.</translation>
    </message>
    <message>
      <source>The file's “{heading}” was not counted in net pay. Check everyone's net pay before you pay staff from here.</source>
      <translation>The file's “{heading}” was not counted in net pay. Check everyone's net pay before you pay staff from here.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.unread</name>
    <message>
      <source>Row {row} has {amount}, which is not read and is none of the totals. Check for missing pay.</source>
      <translation>Row {row} has {amount}, which is not read and is none of the totals. Check for missing pay.</translation>
    </message>
    <message>
      <source>The file has {rate} under “{heading}”, but their deductions were worked out at another rate. Check their settings under Employees.</source>
      <translation>The file has {rate} under “{heading}”, but their deductions were worked out at another rate. Check their settings under Employees.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_sheet</name>
    <message>
      <source>The file has a row for each person.</source>
      <translation>The file has a row for each person.</translation>
    </message>
    <message>
      <source>No pay was found in it. It needs a row of headings with Name or IRD number, and Gross. Rename the headings, or choose the columns yourself.</source>
      <translation>No pay was found in it. It needs a row of headings with Name or IRD number, and Gross. Rename the headings, or choose the columns yourself.</translation>
    </message>
    <message>
      <source>{field} is taken from the title rows: {value}.</source>
      <translation>{field} is taken from the title rows: {value}.</translation>
    </message>
    <message>
      <source>These columns change net pay, and are not filed: {columns}.</source>
      <translation>These columns change net pay, and are not filed: {columns}.</translation>
    </message>
    <message>
      <source>The title rows give the payday as {stated}, but {used} is used. Check which is right.</source>
      <translation>The title rows give the payday as {stated}, but {used} is used. Check which is right.</translation>
    </message>
    <message>
      <source>The column “Date” is taken as the payday, so {date} is not used. If it is the day worked, import again and choose that field.</source>
      <translation>The column “Date” is taken as the payday, so {date} is not used. If it is the day worked, import again and choose that field.</translation>
    </message>
    <message>
      <source>Some rows have no payday. They were put with the rest, on {date}.</source>
      <translation>Some rows have no payday. They were put with the rest, on {date}.</translation>
    </message>
    <message>
      <source>The file has a row for each pay item. Each person's rows are added up into one pay.</source>
      <translation>The file has a row for each pay item. Each person's rows are added up into one pay.</translation>
    </message>
    <message>
      <source>The file has a column for each pay item. They are added up into one pay.</source>
      <translation>The file has a column for each pay item. They are added up into one pay.</translation>
    </message>
    <message>
      <source>The file has a row for each shift. Each person's rows are added up into one pay.</source>
      <translation>The file has a row for each shift. Each person's rows are added up into one pay.</translation>
    </message>
    <message>
      <source>The file has several rows for some people. Each person's are added up into one pay.</source>
      <translation>The file has several rows for some people. Each person's are added up into one pay.</translation>
    </message>
    <message>
      <source>A name stands on its own row, above that person's pay.</source>
      <translation>A name stands on its own row, above that person's pay.</translation>
    </message>
    <message>
      <source>Totals for each person are checked, and not counted twice.</source>
      <translation>Totals for each person are checked, and not counted twice.</translation>
    </message>
  </context>
  <context>
    <name>files.rates</name>
    <message>
      <source>This is missing. Add it.</source>
      <translation>This is missing. Add it.</translation>
    </message>
    <message>
      <source>Write this in quotation marks.</source>
      <translation>Write this in quotation marks.</translation>
    </message>
    <message>
      <source>Write true or false.</source>
      <translation>Write true or false.</translation>
    </message>
    <message>
      <source>Write the date like 2027-04-01, without quotation marks.</source>
      <translation>Write the date like 2027-04-01, without quotation marks.</translation>
    </message>
    <message>
      <source>Write a plain number, without quotation marks.</source>
      <translation>Write a plain number, without quotation marks.</translation>
    </message>
    <message>
      <source>This must be from 0 to {most}.</source>
      <translation>This must be from 0 to {most}.</translation>
    </message>
    <message>
      <source>This should be a heading in square brackets.</source>
      <translation>This should be a heading in square brackets.</translation>
    </message>
    <message>
      <source>Lay this list out as in the earlier year's file.</source>
      <translation>Lay this list out as in the earlier year's file.</translation>
    </message>
    <message>
      <source>No rate has this name. Check its spelling.</source>
      <translation>No rate has this name. Check its spelling.</translation>
    </message>
    <message>
      <source>Each band must start higher, at a higher rate, than the last.</source>
      <translation>Each band must start higher, at a higher rate, than the last.</translation>
    </message>
    <message>
      <source>The first band must be from 0.</source>
      <translation>The first band must be from 0.</translation>
    </message>
    <message>
      <source>This cannot be more than the adult rate.</source>
      <translation>This cannot be more than the adult rate.</translation>
    </message>
    <message>
      <source>This must be after the first pay date, and by the next 31 March.</source>
      <translation>This must be after the first pay date, and by the next 31 March.</translation>
    </message>
    <message>
      <source>The cap and the rate give about {amount}. Check all three.</source>
      <translation>The cap and the rate give about {amount}. Check all three.</translation>
    </message>
    <message>
      <source>The credit should abate to nothing at this income.</source>
      <translation>The credit should abate to nothing at this income.</translation>
    </message>
    <message>
      <source>This must be the rate of one of the extra pay bands.</source>
      <translation>This must be the rate of one of the extra pay bands.</translation>
    </message>
    <message>
      <source>Use a code from IR's tables, such as M.</source>
      <translation>Use a code from IR's tables, such as M.</translation>
    </message>
    <message>
      <source>Write WK, FT, 4W or MT.</source>
      <translation>Write WK, FT, 4W or MT.</translation>
    </message>
    <message>
      <source>These rates give {paye}. Check them and the example against IR's tables.</source>
      <translation>These rates give {paye}. Check them and the example against IR's tables.</translation>
    </message>
    <message>
      <source>This is not laid out as a rates file: {why}.</source>
      <translation>This is not laid out as a rates file: {why}.</translation>
    </message>
    <message>
      <source>It could not be opened: {cause}.</source>
      <translation>It could not be opened: {cause}.</translation>
    </message>
    <message>
      <source>It is too large to be a rates file.</source>
      <translation>It is too large to be a rates file.</translation>
    </message>
  </context>
  <context>
    <name>files.reports.document</name>
    <message>
      <source>Total</source>
      <translation>Total</translation>
    </message>
  </context>
  <context>
    <name>files.reports.markup</name>
    <message>
      <source>These are the first {most} of {count}. Save or print it for all.</source>
      <translation>These are the first {most} of {count}. Save or print it for all.</translation>
    </message>
  </context>
  <context>
    <name>files.reports.pages</name>
    <message>
      <source>Laying out the pages</source>
      <translation>Laying out the pages</translation>
    </message>
    <message>
      <source>Page {n}</source>
      <translation>Page {n}</translation>
    </message>
    <message>
      <source>{title}, continued</source>
      <translation>{title}, continued</translation>
    </message>
    <message>
      <source>Continued</source>
      <translation>Continued</translation>
    </message>
  </context>
  <context>
    <name>files.reports.pdf</name>
    <message>
      <source>The PDF's font cannot show these letters: {letters}. Print it from the window to include them.</source>
      <translation>The PDF's font cannot show these letters: {letters}. Print it from the window to include them.</translation>
    </message>
  </context>
  <context>
    <name>files.reports.records</name>
    <message>
      <source>On the line of</source>
      <translation>On the line of</translation>
    </message>
  </context>
  <context>
    <name>files.reports.sheets</name>
    <message>
      <source>Writing the rows</source>
      <translation>Writing the rows</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Section</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>Item</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Report</translation>
    </message>
  </context>
  <context>
    <name>files.return_json</name>
    <message>
      <source>“{name}” is given twice. Keep one.</source>
      <translation>“{name}” is given twice. Keep one.</translation>
    </message>
    <message>
      <source>This is not JSON, at line {line}: {fault}.</source>
      <translation>This is not JSON, at line {line}: {fault}.</translation>
    </message>
    <message>
      <source>Its letters could not be read. Save it as UTF-8.</source>
      <translation>Its letters could not be read. Save it as UTF-8.</translation>
    </message>
    <message>
      <source>It is nested too deeply to be a return.</source>
      <translation>It is nested too deeply to be a return.</translation>
    </message>
    <message>
      <source>{file} is over the limit of {size} MB.</source>
      <translation>{file} is over the limit of {size} MB.</translation>
    </message>
    <message>
      <source>There is no field “{name}”. Try: {names}.</source>
      <translation>There is no field “{name}”. Try: {names}.</translation>
    </message>
    <message>
      <source>There is no field “{name}”. “payday other fields” lists them.</source>
      <translation>There is no field “{name}”. “payday other fields” lists them.</translation>
    </message>
    <message>
      <source>{place} must be a JSON object of field names and values.</source>
      <translation>{place} must be a JSON object of field names and values.</translation>
    </message>
    <message>
      <source>{place} must be a JSON list.</source>
      <translation>{place} must be a JSON list.</translation>
    </message>
    <message>
      <source>{place} must be one value, not a list or an object.</source>
      <translation>{place} must be one value, not a list or an object.</translation>
    </message>
    <message>
      <source>This kind of return has no lines.</source>
      <translation>This kind of return has no lines.</translation>
    </message>
  </context>
  <context>
    <name>files.saving</name>
    <message>
      <source>{path} could not be written: {why}.</source>
      <translation>{path} could not be written: {why}.</translation>
    </message>
    <message>
      <source>Close it if it is open, or choose another place.</source>
      <translation>Close it if it is open, or choose another place.</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>it is a folder</translation>
    </message>
    <message>
      <source>{path} is named like the data file or a backup. Choose another name.</source>
      <translation>{path} is named like the data file or a backup. Choose another name.</translation>
    </message>
  </context>
  <context>
    <name>files.sheets</name>
    <message>
      <source>Some cells hold fractions of a cent. Each is taken to the cents that it shows.</source>
      <translation>Some cells hold fractions of a cent. Each is taken to the cents that it shows.</translation>
    </message>
    <message>
      <source>This row is left out, as it holds only “{text}”.</source>
      <translation>This row is left out, as it holds only “{text}”.</translation>
    </message>
    <message>
      <source>There are {n:,} more warnings like these.</source>
      <translation>There are {n:,} more warnings like these.</translation>
    </message>
    <message>
      <source>Row {row} is hidden, filtered out or crossed out in the workbook, but it has amounts, so it is included. Remove it if it does not belong.</source>
      <translation>Row {row} is hidden, filtered out or crossed out in the workbook, but it has amounts, so it is included. Remove it if it does not belong.</translation>
    </message>
    <message>
      <source>These columns are left out: {columns}.</source>
      <translation>These columns are left out: {columns}.</translation>
    </message>
    <message>
      <source>Columns {one} and {other} could both be {field}. Choose one, or rename the other.</source>
      <translation>Columns {one} and {other} could both be {field}. Choose one, or rename the other.</translation>
    </message>
    <message>
      <source>Row {row} has more values than there are headings. Look for a comma inside a name or an amount, and put quotation marks around that value.</source>
      <translation>Row {row} has more values than there are headings. Look for a comma inside a name or an amount, and put quotation marks around that value.</translation>
    </message>
    <message>
      <source>This row has {count} values where others have {usual}. Check that each is in its column.</source>
      <translation>This row has {count} values where others have {usual}. Check that each is in its column.</translation>
    </message>
    <message>
      <source>“{text}” seems to have lost a macron or accent. Type it again, or save the file as “CSV UTF-8”.</source>
      <translation>“{text}” seems to have lost a macron or accent. Type it again, or save the file as “CSV UTF-8”.</translation>
    </message>
    <message>
      <source>Row {row} has no label and equals the rows above it, so it is taken as their total. Add it if it is more pay.</source>
      <translation>Row {row} has no label and equals the rows above it, so it is taken as their total. Add it if it is more pay.</translation>
    </message>
  </context>
  <context>
    <name>files.staff_list</name>
    <message>
      <source>No column of names was found. It needs one, and at least one other column.</source>
      <translation>No column of names was found. It needs one, and at least one other column.</translation>
    </message>
    <message>
      <source>An account's holder and reference are kept only with a KiwiSaver opt-out.</source>
      <translation>An account's holder and reference are kept only with a KiwiSaver opt-out.</translation>
    </message>
  </context>
  <context>
    <name>files.staff_pay</name>
    <message>
      <source>Pay frequency</source>
      <translation>Pay frequency</translation>
    </message>
    <message>
      <source>KiwiSaver employee rate</source>
      <translation>KiwiSaver employee rate</translation>
    </message>
    <message>
      <source>KiwiSaver employer rate</source>
      <translation>KiwiSaver employer rate</translation>
    </message>
    <message>
      <source>Hours a week</source>
      <translation>Hours a week</translation>
    </message>
    <message>
      <source>It needs a pay frequency of a week, a fortnight, four weeks or a month.</source>
      <translation>It needs a pay frequency of a week, a fortnight, four weeks or a month.</translation>
    </message>
  </context>
  <context>
    <name>files.tables</name>
    <message>
      <source>Opening {file}</source>
      <translation>Opening {file}</translation>
    </message>
    <message>
      <source>It is a folder. Choose the files inside it.</source>
      <translation>It is a folder. Choose the files inside it.</translation>
    </message>
    <message>
      <source>It is one of Payday Desktop's own data files, not a file to import. A backup is restored under Settings, and a hand-over is taken in under Clients.</source>
      <translation>It is one of Payday Desktop's own data files, not a file to import. A backup is restored under Settings, and a hand-over is taken in under Clients.</translation>
    </message>
    <message>
      <source>There is no such file in {folder}.</source>
      <translation>There is no such file in {folder}.</translation>
    </message>
    <message>
      <source>It could not be opened: {why}. Close it in other programs.</source>
      <translation>It could not be opened: {why}. Close it in other programs.</translation>
    </message>
    <message>
      <source>It is empty.</source>
      <translation>It is empty.</translation>
    </message>
    <message>
      <source>It is a zip inside a zip. Unpack it first.</source>
      <translation>It is a zip inside a zip. Unpack it first.</translation>
    </message>
    <message>
      <source>It holds no CSV, Excel or OpenDocument file.</source>
      <translation>It holds no CSV, Excel or OpenDocument file.</translation>
    </message>
    <message>
      <source>These files in the zip were not read: {files}.</source>
      <translation>These files in the zip were not read: {files}.</translation>
    </message>
    <message>
      <source>Reading {file}</source>
      <translation>Reading {file}</translation>
    </message>
  </context>
  <context>
    <name>files.toml_tables</name>
    <message>
      <source>{path} is too large to be the right file.</source>
      <translation>{path} is too large to be the right file.</translation>
    </message>
    <message>
      <source>{path} is not in UTF-8. Save it again with that encoding.</source>
      <translation>{path} is not in UTF-8. Save it again with that encoding.</translation>
    </message>
    <message>
      <source>“{name}” is not one of {known}.</source>
      <translation>“{name}” is not one of {known}.</translation>
    </message>
    <message>
      <source>{place}: write this as a heading, with its values below.</source>
      <translation>{place}: write this as a heading, with its values below.</translation>
    </message>
  </context>
  <context>
    <name>files.totals</name>
    <message>
      <source>{title}: the totals row says {stated}, but the rows come to {actual}. Check that no row is missing, doubled or misread.</source>
      <translation>{title}: the totals row says {stated}, but the rows come to {actual}. Check that no row is missing, doubled or misread.</translation>
    </message>
  </context>
  <context>
    <name>files.workbooks</name>
    <message>
      <source>It is a binary workbook (XLSB). Save it as an ordinary Excel workbook (XLSX).</source>
      <translation>It is a binary workbook (XLSB). Save it as an ordinary Excel workbook (XLSX).</translation>
    </message>
    <message>
      <source>It is damaged, or is not a spreadsheet. Save or export it again.</source>
      <translation>It is damaged, or is not a spreadsheet. Save or export it again.</translation>
    </message>
  </context>
  <context>
    <name>files.worksheets.xml_parts</name>
    <message>
      <source>It holds XML entities or padding that no spreadsheet writes. Save it again.</source>
      <translation>It holds XML entities or padding that no spreadsheet writes. Save it again.</translation>
    </message>
  </context>
  <context>
    <name>gateway.aim</name>
    <message>
      <source>That is not a period IR will take a statement for. Check the date, and for a later statement.</source>
      <translation>That is not a period IR will take a statement for. Check the date, and for a later statement.</translation>
    </message>
    <message>
      <source>IR does not know this IRD number. Check it.</source>
      <translation>IR does not know this IRD number. Check it.</translation>
    </message>
    <message>
      <source>IR says this business may not use AIM. Ask IR why.</source>
      <translation>IR says this business may not use AIM. Ask IR why.</translation>
    </message>
    <message>
      <source>AIM is only for companies, individuals, societies and unit trusts outside a group.</source>
      <translation>AIM is only for companies, individuals, societies and unit trusts outside a group.</translation>
    </message>
    <message>
      <source>IR has no such period. Check the date.</source>
      <translation>IR has no such period. Check the date.</translation>
    </message>
    <message>
      <source>That period is from before AIM began. Check the date.</source>
      <translation>That period is from before AIM began. Check the date.</translation>
    </message>
    <message>
      <source>The instalment date is missing. Fill it in.</source>
      <translation>The instalment date is missing. Fill it in.</translation>
    </message>
    <message>
      <source>That is not this period's instalment date. Check what is due, and use the date shown.</source>
      <translation>That is not this period's instalment date. Check what is due, and use the date shown.</translation>
    </message>
    <message>
      <source>An earlier statement has not been filed. File that one first.</source>
      <translation>An earlier statement has not been filed. File that one first.</translation>
    </message>
    <message>
      <source>IR already has a statement for this period. Adopt it from the Returns screen and amend it.</source>
      <translation>IR already has a statement for this period. Adopt it from the Returns screen and amend it.</translation>
    </message>
    <message>
      <source>This business is not enrolled in AIM.</source>
      <translation>This business is not enrolled in AIM.</translation>
    </message>
    <message>
      <source>AIM cannot be used in a year when the GST ratio has been.</source>
      <translation>AIM cannot be used in a year when the GST ratio has been.</translation>
    </message>
    <message>
      <source>AIM cannot be used while the balance date is changing.</source>
      <translation>AIM cannot be used while the balance date is changing.</translation>
    </message>
    <message>
      <source>The income tax account is not active. Ask IR to reopen it.</source>
      <translation>The income tax account is not active. Ask IR to reopen it.</translation>
    </message>
    <message>
      <source>The year's first statement was missed. If the business is joining AIM now, tick that it is.</source>
      <translation>The year's first statement was missed. If the business is joining AIM now, tick that it is.</translation>
    </message>
    <message>
      <source>A business that estimates its provisional tax cannot join AIM part-way through the year.</source>
      <translation>A business that estimates its provisional tax cannot join AIM part-way through the year.</translation>
    </message>
    <message>
      <source>Provisional tax is owing. Pay it before joining AIM part-way through the year.</source>
      <translation>Provisional tax is owing. Pay it before joining AIM part-way through the year.</translation>
    </message>
    <message>
      <source>IR already has a statement for this year. Untick joining AIM.</source>
      <translation>IR already has a statement for this year. Untick joining AIM.</translation>
    </message>
    <message>
      <source>Only the latest statement can be amended. Put the correction in that one, or in the next.</source>
      <translation>Only the latest statement can be amended. Put the correction in that one, or in the next.</translation>
    </message>
    <message>
      <source>This statement was filed as joining AIM part-way through the year. Tick that again.</source>
      <translation>This statement was filed as joining AIM part-way through the year. Tick that again.</translation>
    </message>
    <message>
      <source>This statement was filed in IR's older format. Put the correction in the next statement.</source>
      <translation>This statement was filed in IR's older format. Put the correction in the next statement.</translation>
    </message>
  </context>
  <context>
    <name>gateway.certificates</name>
    <message>
      <source>That password does not open it, or it is not a certificate file.</source>
      <translation>That password does not open it, or it is not a certificate file.</translation>
    </message>
    <message>
      <source>It needs its password, or it is not a certificate file.</source>
      <translation>It needs its password, or it is not a certificate file.</translation>
    </message>
    <message>
      <source>It is damaged, or of a kind that cannot be read. Export it again.</source>
      <translation>It is damaged, or of a kind that cannot be read. Export it again.</translation>
    </message>
    <message>
      <source>Both the certificate and its private key are needed. Choose the file of each.</source>
      <translation>Both the certificate and its private key are needed. Choose the file of each.</translation>
    </message>
    <message>
      <source>That private key does not belong to that certificate.</source>
      <translation>That private key does not belong to that certificate.</translation>
    </message>
  </context>
  <context>
    <name>gateway.connection</name>
    <message>
      <source>IR refused a sign-in that it had only just given, so another will not help. Check the software provider and platform in Settings.</source>
      <translation>IR refused a sign-in that it had only just given, so another will not help. Check the software provider and platform in Settings.</translation>
    </message>
  </context>
  <context>
    <name>gateway.ei_lookup</name>
    <message>
      <source>Two lines have the same reference.</source>
      <translation>Two lines have the same reference.</translation>
    </message>
    <message>
      <source>Only an amendment can replace a return.</source>
      <translation>Only an amendment can replace a return.</translation>
    </message>
    <message>
      <source>An employee's IRD number is not valid. Look for a mistyped digit.</source>
      <translation>An employee's IRD number is not valid. Look for a mistyped digit.</translation>
    </message>
    <message>
      <source>The return has no lines. Add people, or make it a nil return.</source>
      <translation>The return has no lines. Add people, or make it a nil return.</translation>
    </message>
    <message>
      <source>A line has no reference.</source>
      <translation>A line has no reference.</translation>
    </message>
    <message>
      <source>IR says it received this same return within the last hour.</source>
      <translation>IR says it received this same return within the last hour.</translation>
    </message>
    <message>
      <source>The payday is outside the period.</source>
      <translation>The payday is outside the period.</translation>
    </message>
    <message>
      <source>That month was filed on the old monthly schedule. Correct it in myIR.</source>
      <translation>That month was filed on the old monthly schedule. Correct it in myIR.</translation>
    </message>
    <message>
      <source>A pay period ends before it starts. Correct its dates.</source>
      <translation>A pay period ends before it starts. Correct its dates.</translation>
    </message>
    <message>
      <source>The payday is more than two months ahead. Check the date.</source>
      <translation>The payday is more than two months ahead. Check the date.</translation>
    </message>
    <message>
      <source>IR has locked this return for a few minutes.</source>
      <translation>IR has locked this return for a few minutes.</translation>
    </message>
    <message>
      <source>IR has reversed this return, so it can no longer be read or amended.</source>
      <translation>IR has reversed this return, so it can no longer be read or amended.</translation>
    </message>
    <message>
      <source>IR has moved this return to another account or period. Ask IR where.</source>
      <translation>IR has moved this return to another account or period. Ask IR where.</translation>
    </message>
    <message>
      <source>A tax code is no longer valid. ESS, SLCIR and SLBOR are now amounts on the line.</source>
      <translation>A tax code is no longer valid. ESS, SLCIR and SLBOR are now amounts on the line.</translation>
    </message>
    <message>
      <source>A tax code is not valid. Choose one from the list.</source>
      <translation>A tax code is not valid. Choose one from the list.</translation>
    </message>
    <message>
      <source>The payroll account was not active on that payday. Check the date, or ask IR to reopen it.</source>
      <translation>The payroll account was not active on that payday. Check the date, or ask IR to reopen it.</translation>
    </message>
    <message>
      <source>A pay frequency is not valid. Choose one from the list.</source>
      <translation>A pay frequency is not valid. Choose one from the list.</translation>
    </message>
    <message>
      <source>This return is more than four years old and cannot be amended here. Ask IR.</source>
      <translation>This return is more than four years old and cannot be amended here. Ask IR.</translation>
    </message>
    <message>
      <source>An adjustment takes off more gross or PAYE than its line has. Amend the earlier payday instead.</source>
      <translation>An adjustment takes off more gross or PAYE than its line has. Amend the earlier payday instead.</translation>
    </message>
  </context>
  <context>
    <name>gateway.employment</name>
    <message>
      <source>IR wants the opt-out's date signed, and a bank account with its holder or neither.</source>
      <translation>IR wants the opt-out's date signed, and a bank account with its holder or neither.</translation>
    </message>
    <message>
      <source>IR could not use one of the details. Check the employee's record.</source>
      <translation>IR could not use one of the details. Check the employee's record.</translation>
    </message>
    <message>
      <source>IR has nobody with this IRD number and name. Use Compare with IR to see what it holds.</source>
      <translation>IR has nobody with this IRD number and name. Use Compare with IR to see what it holds.</translation>
    </message>
    <message>
      <source>IR holds this person twice. Remove the duplicate in myIR, then send this again.</source>
      <translation>IR holds this person twice. Remove the duplicate in myIR, then send this again.</translation>
    </message>
    <message>
      <source>IR says the IRD number is not valid. Check it with the employee.</source>
      <translation>IR says the IRD number is not valid. Check it with the employee.</translation>
    </message>
    <message>
      <source>IR has no payroll account for this employer. Register as an employer in myIR.</source>
      <translation>IR has no payroll account for this employer. Register as an employer in myIR.</translation>
    </message>
    <message>
      <source>IR already has an employee with this IRD number.</source>
      <translation>IR already has an employee with this IRD number.</translation>
    </message>
    <message>
      <source>The finish date is before the start date that IR holds.</source>
      <translation>The finish date is before the start date that IR holds.</translation>
    </message>
    <message>
      <source>IR does not accept one of the tax codes.</source>
      <translation>IR does not accept one of the tax codes.</translation>
    </message>
    <message>
      <source>A person has only one main tax code. Keep one.</source>
      <translation>A person has only one main tax code. Keep one.</translation>
    </message>
    <message>
      <source>IR wants a postal address with an opt-out.</source>
      <translation>IR wants a postal address with an opt-out.</translation>
    </message>
    <message>
      <source>Nobody can opt out in their first 14 days. Send it again after that.</source>
      <translation>Nobody can opt out in their first 14 days. Send it again after that.</translation>
    </message>
    <message>
      <source>IR does not know this IRD number. Check it with the employee.</source>
      <translation>IR does not know this IRD number. Check it with the employee.</translation>
    </message>
    <message>
      <source>The dates overlap another job that IR holds for this person. Check the start date.</source>
      <translation>The dates overlap another job that IR holds for this person. Check the start date.</translation>
    </message>
    <message>
      <source>Say what the other reason for the late opt-out is.</source>
      <translation>Say what the other reason for the late opt-out is.</translation>
    </message>
    <message>
      <source>The opt-out is late. Say why.</source>
      <translation>The opt-out is late. Say why.</translation>
    </message>
    <message>
      <source>IR says this employee has no student loan to repay. Use the tax code without SL.</source>
      <translation>IR says this employee has no student loan to repay. Use the tax code without SL.</translation>
    </message>
    <message>
      <source>IR says this employee has a student loan. Use the tax code with SL.</source>
      <translation>IR says this employee has a student loan. Use the tax code with SL.</translation>
    </message>
    <message>
      <source>The date of birth is in the future.</source>
      <translation>The date of birth is in the future.</translation>
    </message>
    <message>
      <source>Without an IRD number the tax code must be ND, or WT for a contractor.</source>
      <translation>Without an IRD number the tax code must be ND, or WT for a contractor.</translation>
    </message>
    <message>
      <source>IR says the date is in the future. Check this computer's clock.</source>
      <translation>IR says the date is in the future. Check this computer's clock.</translation>
    </message>
    <message>
      <source>IR has too many notices of {day} to send. Read them in myIR.</source>
      <translation>IR has too many notices of {day} to send. Read them in myIR.</translation>
    </message>
  </context>
  <context>
    <name>gateway.failures</name>
    <message>
      <source>IR could not be reached. Check the internet connection.</source>
      <translation>IR could not be reached. Check the internet connection.</translation>
    </message>
    <message>
      <source>IR is too busy to answer. Try again in a few minutes.</source>
      <translation>IR is too busy to answer. Try again in a few minutes.</translation>
    </message>
    <message>
      <source>You need to sign in to IR again.</source>
      <translation>You need to sign in to IR again.</translation>
    </message>
  </context>
  <context>
    <name>gateway.form_wire</name>
    <message>
      <source>IR could not read the request.</source>
      <translation>IR could not read the request.</translation>
    </message>
    <message>
      <source>IR could not file this because a value is wrong.</source>
      <translation>IR could not file this because a value is wrong.</translation>
    </message>
    <message>
      <source>IR has no such account. Check the IRD number.</source>
      <translation>IR has no such account. Check the IRD number.</translation>
    </message>
    <message>
      <source>That is not one of this account's periods. Check the date.</source>
      <translation>That is not one of this account's periods. Check the date.</translation>
    </message>
    <message>
      <source>IR already has a return for this period. Adopt it from the Returns screen and amend it.</source>
      <translation>IR already has a return for this period. Adopt it from the Returns screen and amend it.</translation>
    </message>
    <message>
      <source>IR is still processing this return.</source>
      <translation>IR is still processing this return.</translation>
    </message>
    <message>
      <source>IR did not accept the reason for the amendment.</source>
      <translation>IR did not accept the reason for the amendment.</translation>
    </message>
    <message>
      <source>IR expects a different type of form for this period.</source>
      <translation>IR expects a different type of form for this period.</translation>
    </message>
    <message>
      <source>IR holds a return for this date but will not show it. Look in myIR or ask IR.</source>
      <translation>IR holds a return for this date but will not show it. Look in myIR or ask IR.</translation>
    </message>
    <message>
      <source>This form takes no credit transfers.</source>
      <translation>This form takes no credit transfers.</translation>
    </message>
  </context>
  <context>
    <name>gateway.http</name>
    <message>
      <source>The gateway's certificate is not trusted, so nothing was sent. Check this computer's date.</source>
      <translation>The gateway's certificate is not trusted, so nothing was sent. Check this computer's date.</translation>
    </message>
    <message>
      <source>IR wants a client certificate that it has enrolled, so nothing was sent. Check the certificate under Clients.</source>
      <translation>IR wants a client certificate that it has enrolled, so nothing was sent. Check the certificate under Clients.</translation>
    </message>
    <message>
      <source>IR did not answer in time.</source>
      <translation>IR did not answer in time.</translation>
    </message>
    <message>
      <source>The connection to IR was lost before it answered.</source>
      <translation>The connection to IR was lost before it answered.</translation>
    </message>
  </context>
  <context>
    <name>gateway.intermediation</name>
    <message>
      <source>IR could not read the request. Install the latest Payday Desktop.</source>
      <translation>IR could not read the request. Install the latest Payday Desktop.</translation>
    </message>
    <message>
      <source>IR does not know this business as an intermediary. Check its IRD number, or register it.</source>
      <translation>IR does not know this business as an intermediary. Check its IRD number, or register it.</translation>
    </message>
    <message>
      <source>This myIR logon has no client lists. Ask the owner of the myIR account to give it access.</source>
      <translation>This myIR logon has no client lists. Ask the owner of the myIR account to give it access.</translation>
    </message>
    <message>
      <source>IR found no such client, or this myIR logon may not see them. Check the IRD number.</source>
      <translation>IR found no such client, or this myIR logon may not see them. Check the IRD number.</translation>
    </message>
    <message>
      <source>IR has not registered this business as that kind of intermediary. Ask IR.</source>
      <translation>IR has not registered this business as that kind of intermediary. Ask IR.</translation>
    </message>
    <message>
      <source>IR does not know that client list. Fetch the lists from IR again.</source>
      <translation>IR does not know that client list. Fetch the lists from IR again.</translation>
    </message>
    <message>
      <source>You are not this client's customer master, so there is nothing to change.</source>
      <translation>You are not this client's customer master, so there is nothing to change.</translation>
    </message>
    <message>
      <source>This myIR logon may not change that list. Ask the owner of the myIR account.</source>
      <translation>This myIR logon may not change that list. Ask the owner of the myIR account.</translation>
    </message>
    <message>
      <source>A customer master link is to the whole client, so it cannot name an account.</source>
      <translation>A customer master link is to the whole client, so it cannot name an account.</translation>
    </message>
    <message>
      <source>Link one of the client's accounts, and wait three minutes, before becoming customer master.</source>
      <translation>Link one of the client's accounts, and wait three minutes, before becoming customer master.</translation>
    </message>
    <message>
      <source>You are this client's customer master already.</source>
      <translation>You are this client's customer master already.</translation>
    </message>
    <message>
      <source>That account is linked already. Fetch the lists from IR to see it.</source>
      <translation>That account is linked already. Fetch the lists from IR to see it.</translation>
    </message>
    <message>
      <source>This kind of intermediary may not receive a client's mail.</source>
      <translation>This kind of intermediary may not receive a client's mail.</translation>
    </message>
    <message>
      <source>This kind of intermediary may not receive a client's refunds.</source>
      <translation>This kind of intermediary may not receive a client's refunds.</translation>
    </message>
    <message>
      <source>Nothing was changed. Choose another list, or change where mail or refunds go.</source>
      <translation>Nothing was changed. Choose another list, or change where mail or refunds go.</translation>
    </message>
    <message>
      <source>Choose which of the client's accounts to link.</source>
      <translation>Choose which of the client's accounts to link.</translation>
    </message>
    <message>
      <source>Refunds from that type of account cannot be redirected.</source>
      <translation>Refunds from that type of account cannot be redirected.</translation>
    </message>
    <message>
      <source>This employer has another PAYE intermediary, who must delink first.</source>
      <translation>This employer has another PAYE intermediary, who must delink first.</translation>
    </message>
    <message>
      <source>IR's service for client lists at {address} answered with error {status}. Ask IR whether it has enrolled your certificate. Meanwhile link clients in myIR.</source>
      <translation>IR's service for client lists at {address} answered with error {status}. Ask IR whether it has enrolled your certificate. Meanwhile link clients in myIR.</translation>
    </message>
    <message>
      <source>IR's service for client lists is not at {address} (error {status}). IR no longer lists an address for desktop software. Give a client certificate under Clients, or ask IR for the Intermediation service path and enter it in Settings. Meanwhile link clients in myIR: filing is not affected.</source>
      <translation>IR's service for client lists is not at {address} (error {status}). IR no longer lists an address for desktop software. Give a client certificate under Clients, or ask IR for the Intermediation service path and enter it in Settings. Meanwhile link clients in myIR: filing is not affected.</translation>
    </message>
  </context>
  <context>
    <name>gateway.investment</name>
    <message>
      <source>A dividend was paid before it was declared, or outside the month. Correct its dates.</source>
      <translation>A dividend was paid before it was declared, or outside the month. Correct its dates.</translation>
    </message>
    <message>
      <source>A dividend has no payment date. Enter it.</source>
      <translation>A dividend has no payment date. Enter it.</translation>
    </message>
    <message>
      <source>A dividend was declared before 2016, or in the future. Check the year.</source>
      <translation>A dividend was declared before 2016, or in the future. Check the year.</translation>
    </message>
    <message>
      <source>A dividend has no record date. Enter it.</source>
      <translation>A dividend has no record date. Enter it.</translation>
    </message>
    <message>
      <source>A line with no dividend has shares or dividend dates. Clear them.</source>
      <translation>A line with no dividend has shares or dividend dates. Clear them.</translation>
    </message>
    <message>
      <source>A dividend has no number of shares. Only a custodian may leave it out.</source>
      <translation>A dividend has no number of shares. Only a custodian may leave it out.</translation>
    </message>
    <message>
      <source>A date of birth is in the future. Check the year.</source>
      <translation>A date of birth is in the future. Check the year.</translation>
    </message>
    <message>
      <source>A multi-filer must say which of the month's returns is wanted.</source>
      <translation>A multi-filer must say which of the month's returns is wanted.</translation>
    </message>
    <message>
      <source>A joint holder's date of birth is in the future. Check the year.</source>
      <translation>A joint holder's date of birth is in the future. Check the year.</translation>
    </message>
    <message>
      <source>An Australian dividend has no exchange rate. Enter it.</source>
      <translation>An Australian dividend has no exchange rate. Enter it.</translation>
    </message>
    <message>
      <source>IR does not know a country. Enter its two letters, or XX if it is unknown.</source>
      <translation>IR does not know a country. Enter its two letters, or XX if it is unknown.</translation>
    </message>
    <message>
      <source>IR has no such return in that month. Look in myIR.</source>
      <translation>IR has no such return in that month. Look in myIR.</translation>
    </message>
    <message>
      <source>IR could not tell whether a line is added, changed or removed.</source>
      <translation>IR could not tell whether a line is added, changed or removed.</translation>
    </message>
    <message>
      <source>An income type does not belong on this return. Choose another.</source>
      <translation>An income type does not belong on this return. Choose another.</translation>
    </message>
    <message>
      <source>An account has no address, email or phone number. Enter one.</source>
      <translation>An account has no address, email or phone number. Enter one.</translation>
    </message>
    <message>
      <source>The amendment changes the same line twice.</source>
      <translation>The amendment changes the same line twice.</translation>
    </message>
    <message>
      <source>The amendment both changes and removes the same line.</source>
      <translation>The amendment both changes and removes the same line.</translation>
    </message>
    <message>
      <source>IR could not tell which line is being amended.</source>
      <translation>IR could not tell which line is being amended.</translation>
    </message>
    <message>
      <source>IR already holds a line with this one's reference. Compare with what IR holds.</source>
      <translation>IR already holds a line with this one's reference. Compare with what IR holds.</translation>
    </message>
    <message>
      <source>IR no longer holds a line that is being amended. Compare with what IR holds.</source>
      <translation>IR no longer holds a line that is being amended. Compare with what IR holds.</translation>
    </message>
    <message>
      <source>An exchange rate is above 100. Check it.</source>
      <translation>An exchange rate is above 100. Check it.</translation>
    </message>
    <message>
      <source>IR needs to know which of the month's returns is being amended.</source>
      <translation>IR needs to know which of the month's returns is being amended.</translation>
    </message>
    <message>
      <source>Two lines have the same reference. Remove one and enter it again.</source>
      <translation>Two lines have the same reference. Remove one and enter it again.</translation>
    </message>
    <message>
      <source>IR found the return as a whole to be in error. Look in myIR or ask IR.</source>
      <translation>IR found the return as a whole to be in error. Look in myIR or ask IR.</translation>
    </message>
  </context>
  <context>
    <name>gateway.oauth</name>
    <message>
      <source>IR refused the sign-in ({why}). Check the client id and secret in Settings.</source>
      <translation>IR refused the sign-in ({why}). Check the client id and secret in Settings.</translation>
    </message>
    <message>
      <source>Your provider's sign-in server, {address}, could not be reached. Try again later.</source>
      <translation>Your provider's sign-in server, {address}, could not be reached. Try again later.</translation>
    </message>
    <message>
      <source>IR's sign-in service gave a reply that could not be read. Try again later.</source>
      <translation>IR's sign-in service gave a reply that could not be read. Try again later.</translation>
    </message>
    <message>
      <source>Sign-in was refused on IR's page. To file, sign in again and allow access.</source>
      <translation>Sign-in was refused on IR's page. To file, sign in again and allow access.</translation>
    </message>
    <message>
      <source>IR could not sign you in ({why}).</source>
      <translation>IR could not sign you in ({why}).</translation>
    </message>
  </context>
  <context>
    <name>gateway.payloads</name>
    <message>
      <source>Nothing was sent, because IR would refuse a value: {fault}</source>
      <translation>Nothing was sent, because IR would refuse a value: {fault}</translation>
    </message>
  </context>
  <context>
    <name>gateway.reaching</name>
    <message>
      <source>{host} answered, through the proxy {proxy}.</source>
      <translation>{host} answered, through the proxy {proxy}.</translation>
    </message>
    <message>
      <source>{host} answered. No proxy was used.</source>
      <translation>{host} answered. No proxy was used.</translation>
    </message>
    <message>
      <source>This computer does not trust the certificate that came from {host}. Check the computer's date. If your network or antivirus inspects secure traffic, ask IT to let {host} through untouched.</source>
      <translation>This computer does not trust the certificate that came from {host}. Check the computer's date. If your network or antivirus inspects secure traffic, ask IT to let {host} through untouched.</translation>
    </message>
    <message>
      <source>A connection was made, but no proper answer came from {host}. A firewall or proxy may be in the way, or the gateway may be down. Try again later, then ask IT.</source>
      <translation>A connection was made, but no proper answer came from {host}. A firewall or proxy may be in the way, or the gateway may be down. Try again later, then ask IT.</translation>
    </message>
    <message>
      <source>The proxy {proxy} could not be reached. Check its address and port. To go without one, write none as the proxy in Settings.</source>
      <translation>The proxy {proxy} could not be reached. Check its address and port. To go without one, write none as the proxy in Settings.</translation>
    </message>
    <message>
      <source>The name {host} could not be looked up, so this computer may be offline.</source>
      <translation>The name {host} could not be looked up, so this computer may be offline.</translation>
    </message>
    <message>
      <source>{host} did not take the connection, so a firewall may be blocking it.</source>
      <translation>{host} did not take the connection, so a firewall may be blocking it.</translation>
    </message>
    <message>
      <source>If your browser works, it may get its proxy from a set-up script, which this app cannot follow. Ask IT for the proxy's address, and enter it in Settings.</source>
      <translation>If your browser works, it may get its proxy from a set-up script, which this app cannot follow. Ask IT for the proxy's address, and enter it in Settings.</translation>
    </message>
    <message>
      <source>The proxy {proxy} wants a sign-in, and this app cannot use your Windows one. Ask IT to let {host} through without it. Meanwhile you can upload returns in myIR.</source>
      <translation>The proxy {proxy} wants a sign-in, and this app cannot use your Windows one. Ask IT to let {host} through without it. Meanwhile you can upload returns in myIR.</translation>
    </message>
    <message>
      <source>The proxy {proxy} would not connect to {host} (error {status}). Ask IT to allow that address.</source>
      <translation>The proxy {proxy} would not connect to {host} (error {status}). Ask IT to allow that address.</translation>
    </message>
  </context>
  <context>
    <name>gateway.redirect</name>
    <message>
      <source>This is not the sign-in that Payday Desktop is waiting for.</source>
      <translation>This is not the sign-in that Payday Desktop is waiting for.</translation>
    </message>
    <message>
      <source>You can close this tab and go back to Payday Desktop.</source>
      <translation>You can close this tab and go back to Payday Desktop.</translation>
    </message>
    <message>
      <source>You are not signed in. You can close this tab.</source>
      <translation>You are not signed in. You can close this tab.</translation>
    </message>
    <message>
      <source>Sign-in needs one of these ports, but other programs are using them all: {ports}. Close any other payroll program and try again.</source>
      <translation>Sign-in needs one of these ports, but other programs are using them all: {ports}. Close any other payroll program and try again.</translation>
    </message>
    <message>
      <source>Sign-in was not finished in time. If the browser showed an error, check the client id and redirect ports in Settings.</source>
      <translation>Sign-in was not finished in time. If the browser showed an error, check the client id and redirect ports in Settings.</translation>
    </message>
  </context>
  <context>
    <name>gateway.replies</name>
    <message>
      <source>IR's reply could not be read.</source>
      <translation>IR's reply could not be read.</translation>
    </message>
  </context>
  <context>
    <name>gateway.services</name>
    <message>
      <source>Something went wrong inside IR's system.</source>
      <translation>Something went wrong inside IR's system.</translation>
    </message>
    <message>
      <source>This myIR logon may not use the gateway. Ask the owner of the myIR account to allow it.</source>
      <translation>This myIR logon may not use the gateway. Ask the owner of the myIR account to allow it.</translation>
    </message>
    <message>
      <source>This myIR logon has no access to this account. Check the IRD number, or sign in as someone who has.</source>
      <translation>This myIR logon has no access to this account. Check the IRD number, or sign in as someone who has.</translation>
    </message>
    <message>
      <source>IR does not recognise the software provider. Check the provider and platform in Settings.</source>
      <translation>IR does not recognise the software provider. Check the provider and platform in Settings.</translation>
    </message>
    <message>
      <source>IR does not offer this for that type of account.</source>
      <translation>IR does not offer this for that type of account.</translation>
    </message>
    <message>
      <source>IR has retired this version of the service. Install the latest Payday Desktop.</source>
      <translation>IR has retired this version of the service. Install the latest Payday Desktop.</translation>
    </message>
    <message>
      <source>IR did not recognise the request. Install the latest Payday Desktop.</source>
      <translation>IR did not recognise the request. Install the latest Payday Desktop.</translation>
    </message>
    <message>
      <source>IR found a value in the wrong form.</source>
      <translation>IR found a value in the wrong form.</translation>
    </message>
    <message>
      <source>An IRD number fails its check digit. Look for a mistyped digit.</source>
      <translation>An IRD number fails its check digit. Look for a mistyped digit.</translation>
    </message>
    <message>
      <source>IR code {code}: {text}</source>
      <translation>IR code {code}: {text}</translation>
    </message>
  </context>
  <context>
    <name>gateway.soap</name>
    <message>
      <source>IR's reply is larger than the {size} MB limit.</source>
      <translation>IR's reply is larger than the {size} MB limit.</translation>
    </message>
    <message>
      <source>IR's gateway reported a fault: {fault}</source>
      <translation>IR's gateway reported a fault: {fault}</translation>
    </message>
  </context>
  <context>
    <name>shared</name>
    <message>
      <source>Made</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Made</translation>
    </message>
    <message>
      <source>File</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>File</translation>
    </message>
    <message>
      <source>IRD number</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>IRD number</translation>
    </message>
    <message>
      <source>Name</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>Name</translation>
    </message>
    <message>
      <source>Account</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>Account</translation>
    </message>
    <message>
      <source>List</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>List</translation>
    </message>
    <message>
      <source>Status</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Status</translation>
    </message>
    <message>
      <source>Mail</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Mail</translation>
    </message>
    <message>
      <source>Refunds</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Refunds</translation>
    </message>
    <message>
      <source>Password</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Password</translation>
    </message>
    <message>
      <source>Say which list with --list: {choices}</source>
      <extracomment>Used in cli, workflows</extracomment>
      <translation>Say which list with --list: {choices}</translation>
    </message>
    <message>
      <source>The employer's name.</source>
      <extracomment>Used in cli</extracomment>
      <translation>The employer's name.</translation>
    </message>
    <message>
      <source>{name} is set up as an employer.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>{name} is set up as an employer.</translation>
    </message>
    <message>
      <source>The file's password</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>The file's password</translation>
    </message>
    <message>
      <source>That is exactly what was filed, so nothing was sent.</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>That is exactly what was filed, so nothing was sent.</translation>
    </message>
    <message>
      <source>IR's reason code.</source>
      <extracomment>Used in cli</extracomment>
      <translation>IR's reason code.</translation>
    </message>
    <message>
      <source>What you saw. It is kept in the history.</source>
      <extracomment>Used in cli</extracomment>
      <translation>What you saw. It is kept in the history.</translation>
    </message>
    <message>
      <source>and {n} more finding</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>and {n} more finding</translation>
    </message>
    <message>
      <source>and {n} more findings</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>and {n} more findings</translation>
    </message>
    <message>
      <source>Id</source>
      <extracomment>Used in cli</extracomment>
      <translation>Id</translation>
    </message>
    <message>
      <source>Employer</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Employer</translation>
    </message>
    <message>
      <source>Return</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Return</translation>
    </message>
    <message>
      <source>Lines</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Lines</translation>
    </message>
    <message>
      <source>Amount</source>
      <extracomment>Used in cli, domain, files, ui, workflows</extracomment>
      <translation>Amount</translation>
    </message>
    <message>
      <source>Due</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Due</translation>
    </message>
    <message>
      <source>Tax codes</source>
      <extracomment>Used in cli, domain</extracomment>
      <translation>Tax codes</translation>
    </message>
    <message>
      <source>Started</source>
      <extracomment>Used in cli, domain, ui</extracomment>
      <translation>Started</translation>
    </message>
    <message>
      <source>Finished</source>
      <extracomment>Used in cli, domain, ui</extracomment>
      <translation>Finished</translation>
    </message>
    <message>
      <source>“{ours}” is written as “{written}”.</source>
      <extracomment>Used in cli</extracomment>
      <translation>“{ours}” is written as “{written}”.</translation>
    </message>
    <message>
      <source>Without it</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Without it</translation>
    </message>
    <message>
      <source>With it</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>With it</translation>
    </message>
    <message>
      <source>Issued</source>
      <extracomment>Used in cli, domain, ui</extracomment>
      <translation>Issued</translation>
    </message>
    <message>
      <source>Employee</source>
      <extracomment>Used in cli, domain, ui</extracomment>
      <translation>Employee</translation>
    </message>
    <message>
      <source>Gateway</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Gateway</translation>
    </message>
    <message>
      <source>Signed out here, but IR could not be told. The sign-in ends by itself within eight hours.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Signed out here, but IR could not be told. The sign-in ends by itself within eight hours.</translation>
    </message>
    <message>
      <source>The file to write.</source>
      <extracomment>Used in cli</extracomment>
      <translation>The file to write.</translation>
    </message>
    <message>
      <source>Saved {path}.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Saved {path}.</translation>
    </message>
    <message>
      <source>You have looked in myIR, and this return is not there.</source>
      <extracomment>Used in cli</extracomment>
      <translation>You have looked in myIR, and this return is not there.</translation>
    </message>
    <message>
      <source>{name} is now on this computer. IR will be asked before anything is sent.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>{name} is now on this computer. IR will be asked before anything is sent.</translation>
    </message>
    <message>
      <source>{name} is filed from here again. IR will be asked before anything is sent.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>{name} is filed from here again. IR will be asked before anything is sent.</translation>
    </message>
    <message>
      <source>Say what a column holds. With no field, leave it out.</source>
      <extracomment>Used in cli</extracomment>
      <translation>Say what a column holds. With no field, leave it out.</translation>
    </message>
    <message>
      <source>Nothing was stored. Mend that, or add --anyway if it is right as it stands.</source>
      <extracomment>Used in cli</extracomment>
      <translation>Nothing was stored. Mend that, or add --anyway if it is right as it stands.</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <extracomment>Used in cli, workflows</extracomment>
      <translation>Cancelled.</translation>
    </message>
    <message>
      <source>Passed</source>
      <extracomment>Used in cli</extracomment>
      <translation>Passed</translation>
    </message>
    <message>
      <source>FAILED</source>
      <extracomment>Used in cli</extracomment>
      <translation>FAILED</translation>
    </message>
    <message>
      <source>{place}: {message}</source>
      <extracomment>Used in cli, files, ui, workflows</extracomment>
      <translation>{place}: {message}</translation>
    </message>
    <message>
      <source>Field</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Field</translation>
    </message>
    <message>
      <source>Nothing is due.</source>
      <extracomment>Used in cli, gateway</extracomment>
      <translation>Nothing is due.</translation>
    </message>
    <message>
      <source>Left off, with no pay: {names}.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Left off, with no pay: {names}.</translation>
    </message>
    <message>
      <source>Net pay</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>Net pay</translation>
    </message>
    <message>
      <source>Paid</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>Paid</translation>
    </message>
    <message>
      <source>Owed</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Owed</translation>
    </message>
    <message>
      <source>To pay IR</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>To pay IR</translation>
    </message>
    <message>
      <source>Still owed</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Still owed</translation>
    </message>
    <message>
      <source>Period ending</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>Period ending</translation>
    </message>
    <message>
      <source>Pay by</source>
      <extracomment>Used in cli, workflows</extracomment>
      <translation>Pay by</translation>
    </message>
    <message>
      <source>Particulars</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Particulars</translation>
    </message>
    <message>
      <source>Code</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Code</translation>
    </message>
    <message>
      <source>Payday</source>
      <extracomment>Used in cli, domain, files, ui, workflows</extracomment>
      <translation>Payday</translation>
    </message>
    <message>
      <source>Submission key</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Submission key</translation>
    </message>
    <message>
      <source>Gateway id</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Gateway id</translation>
    </message>
    <message>
      <source>New password</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>New password</translation>
    </message>
    <message>
      <source>The data and its backups are encrypted. Copies saved elsewhere before now are not.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>The data and its backups are encrypted. Copies saved elsewhere before now are not.</translation>
    </message>
    <message>
      <source>The password is removed. The data and its backups are not encrypted.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>The password is removed. The data and its backups are not encrypted.</translation>
    </message>
    <message>
      <source>Returns</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Returns</translation>
    </message>
    <message>
      <source>A gateway's address must start with https://, unless it is on this computer.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>A gateway's address must start with https://, unless it is on this computer.</translation>
    </message>
    <message>
      <source>Who IR should contact</source>
      <extracomment>Used in domain</extracomment>
      <translation>Who IR should contact</translation>
    </message>
    <message>
      <source>Files with</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Files with</translation>
    </message>
    <message>
      <source>Contact name</source>
      <extracomment>Used in domain</extracomment>
      <translation>Contact name</translation>
    </message>
    <message>
      <source>Contact phone</source>
      <extracomment>Used in domain</extracomment>
      <translation>Contact phone</translation>
    </message>
    <message>
      <source>Contact email</source>
      <extracomment>Used in domain</extracomment>
      <translation>Contact email</translation>
    </message>
    <message>
      <source>PAYE intermediary's IRD number</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>PAYE intermediary's IRD number</translation>
    </message>
    <message>
      <source>Account id</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Account id</translation>
    </message>
    <message>
      <source>Write the account id like 123456785EMP002.</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Write the account id like 123456785EMP002.</translation>
    </message>
    <message>
      <source>Next payday</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Next payday</translation>
    </message>
    <message>
      <source>Wages</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Wages</translation>
    </message>
    <message>
      <source>Contractors</source>
      <extracomment>Used in domain</extracomment>
      <translation>Contractors</translation>
    </message>
    <message>
      <source>Employer KiwiSaver</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Employer KiwiSaver</translation>
    </message>
    <message>
      <source>GST</source>
      <extracomment>Used in domain</extracomment>
      <translation>GST</translation>
    </message>
    <message>
      <source>Software platform</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Software platform</translation>
    </message>
    <message>
      <source>Student loan</source>
      <extracomment>Used in domain</extracomment>
      <translation>Student loan</translation>
    </message>
    <message>
      <source>A client can move only to another list of the same kind.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>A client can move only to another list of the same kind.</translation>
    </message>
    <message>
      <source>Only a tax agent can be a client's customer master.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>Only a tax agent can be a client's customer master.</translation>
    </message>
    <message>
      <source>That type of account cannot be linked to this list.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>That type of account cannot be linked to this list.</translation>
    </message>
    <message>
      <source>That link has been asked for, and the client has yet to approve it.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>That link has been asked for, and the client has yet to approve it.</translation>
    </message>
    <message>
      <source>A PAYE intermediary must receive the client's mail.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>A PAYE intermediary must receive the client's mail.</translation>
    </message>
    <message>
      <source>A customer master link cannot redirect refunds.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>A customer master link cannot redirect refunds.</translation>
    </message>
    <message>
      <source>That list has no refund account. Add one to it in myIR first.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>That list has no refund account. Add one to it in myIR first.</translation>
    </message>
    <message>
      <source>Hours</source>
      <extracomment>Used in domain</extracomment>
      <translation>Hours</translation>
    </message>
    <message>
      <source>No</source>
      <extracomment>Used in domain</extracomment>
      <translation>No</translation>
    </message>
    <message>
      <source>Yes</source>
      <extracomment>Used in domain</extracomment>
      <translation>Yes</translation>
    </message>
    <message>
      <source>First name</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>First name</translation>
    </message>
    <message>
      <source>Last name</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Last name</translation>
    </message>
    <message>
      <source>Enter 0 if the employee has not given you one.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Enter 0 if the employee has not given you one.</translation>
    </message>
    <message>
      <source>Tax code</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Tax code</translation>
    </message>
    <message>
      <source>Start date</source>
      <extracomment>Used in domain</extracomment>
      <translation>Start date</translation>
    </message>
    <message>
      <source>KiwiSaver</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>KiwiSaver</translation>
    </message>
    <message>
      <source>Hourly rate</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Hourly rate</translation>
    </message>
    <message>
      <source>Hours each pay</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Hours each pay</translation>
    </message>
    <message>
      <source>Salary a year</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Salary a year</translation>
    </message>
    <message>
      <source>Bank account</source>
      <extracomment>Used in domain, files, ui</extracomment>
      <translation>Bank account</translation>
    </message>
    <message>
      <source>This is too much for an hour. Put a salary in its own column.</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>This is too much for an hour. Put a salary in its own column.</translation>
    </message>
    <message>
      <source>Overpaid</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Overpaid</translation>
    </message>
    <message>
      <source>To be transferred</source>
      <extracomment>Used in domain</extracomment>
      <translation>To be transferred</translation>
    </message>
    <message>
      <source>This cannot be negative. Enter zero or more.</source>
      <extracomment>Used in domain</extracomment>
      <translation>This cannot be negative. Enter zero or more.</translation>
    </message>
    <message>
      <source>Add</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Add</translation>
    </message>
    <message>
      <source>Provisional tax</source>
      <extracomment>Used in domain</extracomment>
      <translation>Provisional tax</translation>
    </message>
    <message>
      <source>Description</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Description</translation>
    </message>
    <message>
      <source>Filing frequency</source>
      <extracomment>Used in domain</extracomment>
      <translation>Filing frequency</translation>
    </message>
    <message>
      <source>Purchases</source>
      <extracomment>Used in domain</extracomment>
      <translation>Purchases</translation>
    </message>
    <message>
      <source>Sales and income</source>
      <extracomment>Used in domain</extracomment>
      <translation>Sales and income</translation>
    </message>
    <message>
      <source>Entry {n}, {field}: {message}</source>
      <extracomment>Used in domain</extracomment>
      <translation>Entry {n}, {field}: {message}</translation>
    </message>
    <message>
      <source>This repeats an earlier line. Remove one unless they were paid twice.</source>
      <extracomment>Used in domain</extracomment>
      <translation>This repeats an earlier line. Remove one unless they were paid twice.</translation>
    </message>
    <message>
      <source>Month ending</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Month ending</translation>
    </message>
    <message>
      <source>IR has registered us as a multi-filer</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>IR has registered us as a multi-filer</translation>
    </message>
    <message>
      <source>Date of birth</source>
      <extracomment>Used in domain</extracomment>
      <translation>Date of birth</translation>
    </message>
    <message>
      <source>Email</source>
      <extracomment>Used in domain</extracomment>
      <translation>Email</translation>
    </message>
    <message>
      <source>Gross</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>Gross</translation>
    </message>
    <message>
      <source>Paid on</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Paid on</translation>
    </message>
    <message>
      <source>Country</source>
      <extracomment>Used in domain</extracomment>
      <translation>Country</translation>
    </message>
    <message>
      <source>A period ends on the last day of a month, such as {day}.</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>A period ends on the last day of a month, such as {day}.</translation>
    </message>
    <message>
      <source>Retiring allowance</source>
      <extracomment>Used in domain</extracomment>
      <translation>Retiring allowance</translation>
    </message>
    <message>
      <source>Daily</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Daily</translation>
    </message>
    <message>
      <source>Items</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Items</translation>
    </message>
    <message>
      <source>Other deductions</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Other deductions</translation>
    </message>
    <message>
      <source>Period start</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Period start</translation>
    </message>
    <message>
      <source>Period end</source>
      <extracomment>Used in domain, files, ui</extracomment>
      <translation>Period end</translation>
    </message>
    <message>
      <source>Frequency</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Frequency</translation>
    </message>
    <message>
      <source>Pay staff</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Pay staff</translation>
    </message>
    <message>
      <source>Payslips</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>Payslips</translation>
    </message>
    <message>
      <source>Journal</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>Journal</translation>
    </message>
    <message>
      <source>Add {name}: {amount}.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Add {name}: {amount}.</translation>
    </message>
    <message>
      <source>Take off {name}: {amount}.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Take off {name}: {amount}.</translation>
    </message>
    <message>
      <source>This change ends before it starts. Check both dates.</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>This change ends before it starts. Check both dates.</translation>
    </message>
    <message>
      <source>{first} to {last}</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>{first} to {last}</translation>
    </message>
    <message>
      <source>Write a percentage, such as 17.5, not a fraction.</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Write a percentage, such as 17.5, not a fraction.</translation>
    </message>
    <message>
      <source>Usual pay</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Usual pay</translation>
    </message>
    <message>
      <source>ESCT rate</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>ESCT rate</translation>
    </message>
    <message>
      <source>Child support each pay</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Child support each pay</translation>
    </message>
    <message>
      <source>Payroll giving each pay</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Payroll giving each pay</translation>
    </message>
    <message>
      <source>Voluntary extra loan each pay</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Voluntary extra loan each pay</translation>
    </message>
    <message>
      <source>Contractor or tailored tax rate</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Contractor or tailored tax rate</translation>
    </message>
    <message>
      <source>Special student loan rate</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Special student loan rate</translation>
    </message>
    <message>
      <source>Choose how often this person is paid.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Choose how often this person is paid.</translation>
    </message>
    <message>
      <source>IR has the return, but not this correction.</source>
      <extracomment>Used in domain</extracomment>
      <translation>IR has the return, but not this correction.</translation>
    </message>
    <message>
      <source>Enter the figures in myIR, then say so here.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Enter the figures in myIR, then say so here.</translation>
    </message>
    <message>
      <source>Upload the file in myIR, then say so here.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Upload the file in myIR, then say so here.</translation>
    </message>
    <message>
      <source>This waits until {title} has been reversed.</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>This waits until {title} has been reversed.</translation>
    </message>
    <message>
      <source>Due {day}</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Due {day}</translation>
    </message>
    <message>
      <source>Refused</source>
      <extracomment>Used in domain</extracomment>
      <translation>Refused</translation>
    </message>
    <message>
      <source>Unconfirmed</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Unconfirmed</translation>
    </message>
    <message>
      <source>New</source>
      <extracomment>Used in domain</extracomment>
      <translation>New</translation>
    </message>
    <message>
      <source>Not sent</source>
      <extracomment>Used in domain</extracomment>
      <translation>Not sent</translation>
    </message>
    <message>
      <source>Opting out</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Opting out</translation>
    </message>
    <message>
      <source>Finish date</source>
      <extracomment>Used in domain</extracomment>
      <translation>Finish date</translation>
    </message>
    <message>
      <source>Mobile</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Mobile</translation>
    </message>
    <message>
      <source>Daytime phone</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Daytime phone</translation>
    </message>
    <message>
      <source>Flat or unit</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Flat or unit</translation>
    </message>
    <message>
      <source>Suburb</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Suburb</translation>
    </message>
    <message>
      <source>Town or city</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Town or city</translation>
    </message>
    <message>
      <source>Pay that is exempt</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Pay that is exempt</translation>
    </message>
    <message>
      <source>Why it is late</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Why it is late</translation>
    </message>
    <message>
      <source>Employee number</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Employee number</translation>
    </message>
    <message>
      <source>From</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>From</translation>
    </message>
    <message>
      <source>Reason</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Reason</translation>
    </message>
    <message>
      <source>Done</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Done</translation>
    </message>
    <message>
      <source>New employee</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>New employee</translation>
    </message>
    <message>
      <source>Not at IR</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Not at IR</translation>
    </message>
    <message>
      <source>Only at IR</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Only at IR</translation>
    </message>
    <message>
      <source>Checking the lines</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Checking the lines</translation>
    </message>
    <message>
      <source>Amended</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Amended</translation>
    </message>
    <message>
      <source>Reversed</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>Reversed</translation>
    </message>
    <message>
      <source>Filed</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>Filed</translation>
    </message>
    <message>
      <source>Sending</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Sending</translation>
    </message>
    <message>
      <source>Queued</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Queued</translation>
    </message>
    <message>
      <source>{n} error</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>{n} error</translation>
    </message>
    <message>
      <source>{n} errors</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>{n} errors</translation>
    </message>
    <message>
      <source>{n} query</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>{n} query</translation>
    </message>
    <message>
      <source>{n} queries</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>{n} queries</translation>
    </message>
    <message>
      <source>This is needed. Fill it in.</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>This is needed. Fill it in.</translation>
    </message>
    <message>
      <source>It is damaged or cut short. Save or export it again.</source>
      <extracomment>Used in files</extracomment>
      <translation>It is damaged or cut short. Save or export it again.</translation>
    </message>
    <message>
      <source>Reading the hand-over file</source>
      <extracomment>Used in files, ui</extracomment>
      <translation>Reading the hand-over file</translation>
    </message>
    <message>
      <source>{path} could not be read: {why}.</source>
      <extracomment>Used in files, workflows</extracomment>
      <translation>{path} could not be read: {why}.</translation>
    </message>
    <message>
      <source>Reading the lines</source>
      <extracomment>Used in files, store, workflows</extracomment>
      <translation>Reading the lines</translation>
    </message>
    <message>
      <source>Employees</source>
      <extracomment>Used in files, ui, workflows</extracomment>
      <translation>Employees</translation>
    </message>
    <message>
      <source>No line has been changed, so there is nothing to upload.</source>
      <extracomment>Used in files, workflows</extracomment>
      <translation>No line has been changed, so there is nothing to upload.</translation>
    </message>
    <message>
      <source>Row {row} does not say which employer it is for. {why}</source>
      <extracomment>Used in files</extracomment>
      <translation>Row {row} does not say which employer it is for. {why}</translation>
    </message>
    <message>
      <source>It has headings, but nobody's pay under them.</source>
      <extracomment>Used in files</extracomment>
      <translation>It has headings, but nobody's pay under them.</translation>
    </message>
    <message>
      <source>Pay period</source>
      <extracomment>Used in files, ui, workflows</extracomment>
      <translation>Pay period</translation>
    </message>
    <message>
      <source>Row {row}: {message}</source>
      <extracomment>Used in files, ui</extracomment>
      <translation>Row {row}: {message}</translation>
    </message>
    <message>
      <source>Details</source>
      <extracomment>Used in files</extracomment>
      <translation>Details</translation>
    </message>
    <message>
      <source>Value</source>
      <extracomment>Used in files, ui</extracomment>
      <translation>Value</translation>
    </message>
    <message>
      <source>Note</source>
      <extracomment>Used in files, ui</extracomment>
      <translation>Note</translation>
    </message>
    <message>
      <source>It is locked with a password. Save a copy without one.</source>
      <extracomment>Used in files</extracomment>
      <translation>It is locked with a password. Save a copy without one.</translation>
    </message>
    <message>
      <source>Preparing the return</source>
      <extracomment>Used in gateway</extracomment>
      <translation>Preparing the return</translation>
    </message>
    <message>
      <source>This return was filed in IR's older format, which can no longer be amended.</source>
      <extracomment>Used in gateway, workflows</extracomment>
      <translation>This return was filed in IR's older format, which can no longer be amended.</translation>
    </message>
    <message>
      <source>IR has no return for that date.</source>
      <extracomment>Used in gateway, workflows</extracomment>
      <translation>IR has no return for that date.</translation>
    </message>
    <message>
      <source>IR does not offer this for that form.</source>
      <extracomment>Used in gateway, workflows</extracomment>
      <translation>IR does not offer this for that form.</translation>
    </message>
    <message>
      <source>IR's reply could not be read: {why}</source>
      <extracomment>Used in gateway</extracomment>
      <translation>IR's reply could not be read: {why}</translation>
    </message>
    <message>
      <source>IR's gateway answered with error {status}.</source>
      <extracomment>Used in gateway, workflows</extracomment>
      <translation>IR's gateway answered with error {status}.</translation>
    </message>
    <message>
      <source>That has been sent to IR, so it cannot be changed or removed.</source>
      <extracomment>Used in store, workflows</extracomment>
      <translation>That has been sent to IR, so it cannot be changed or removed.</translation>
    </message>
    <message>
      <source>Storing the lines</source>
      <extracomment>Used in store, workflows</extracomment>
      <translation>Storing the lines</translation>
    </message>
    <message>
      <source>Your data could not be opened</source>
      <extracomment>Used in ui</extracomment>
      <translation>Your data could not be opened</translation>
    </message>
    <message>
      <source>Quit</source>
      <extracomment>Used in ui</extracomment>
      <translation>Quit</translation>
    </message>
    <message>
      <source>Signing in</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Signing in</translation>
    </message>
    <message>
      <source>Backups</source>
      <extracomment>Used in ui</extracomment>
      <translation>Backups</translation>
    </message>
    <message>
      <source>Save a copy</source>
      <extracomment>Used in ui</extracomment>
      <translation>Save a copy</translation>
    </message>
    <message>
      <source>Save the file…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Save the file…</translation>
    </message>
    <message>
      <source>Save a copy…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Save a copy…</translation>
    </message>
    <message>
      <source>Close</source>
      <extracomment>Used in ui</extracomment>
      <translation>Close</translation>
    </message>
    <message>
      <source>Set up an employer</source>
      <extracomment>Used in ui</extracomment>
      <translation>Set up an employer</translation>
    </message>
    <message>
      <source>Save</source>
      <extracomment>Used in ui</extracomment>
      <translation>Save</translation>
    </message>
    <message>
      <source>Guide</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Guide</translation>
    </message>
    <message>
      <source>‹ Back</source>
      <extracomment>Used in ui</extracomment>
      <translation>‹ Back</translation>
    </message>
    <message>
      <source>Review and file</source>
      <extracomment>Used in ui</extracomment>
      <translation>Review and file</translation>
    </message>
    <message>
      <source>New payday</source>
      <extracomment>Used in ui</extracomment>
      <translation>New payday</translation>
    </message>
    <message>
      <source>Search</source>
      <extracomment>Used in ui</extracomment>
      <translation>Search</translation>
    </message>
    <message>
      <source>Switch employer</source>
      <extracomment>Used in ui</extracomment>
      <translation>Switch employer</translation>
    </message>
    <message>
      <source>Fill down</source>
      <extracomment>Used in ui</extracomment>
      <translation>Fill down</translation>
    </message>
    <message>
      <source>Remove the chosen lines</source>
      <extracomment>Used in ui</extracomment>
      <translation>Remove the chosen lines</translation>
    </message>
    <message>
      <source>Remove it</source>
      <extracomment>Used in ui</extracomment>
      <translation>Remove it</translation>
    </message>
    <message>
      <source>Client list</source>
      <extracomment>Used in ui</extracomment>
      <translation>Client list</translation>
    </message>
    <message>
      <source>IR no longer has that link.</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>IR no longer has that link.</translation>
    </message>
    <message>
      <source>Looking up the client</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Looking up the client</translation>
    </message>
    <message>
      <source>Add an employer…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Add an employer…</translation>
    </message>
    <message>
      <source>Take it back</source>
      <extracomment>Used in ui</extracomment>
      <translation>Take it back</translation>
    </message>
    <message>
      <source>Save the file again…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Save the file again…</translation>
    </message>
    <message>
      <source>Not filed yet</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Not filed yet</translation>
    </message>
    <message>
      <source>Cancel</source>
      <extracomment>Used in ui</extracomment>
      <translation>Cancel</translation>
    </message>
    <message>
      <source>Remove</source>
      <extracomment>Used in ui</extracomment>
      <translation>Remove</translation>
    </message>
    <message>
      <source>Continue</source>
      <extracomment>Used in ui</extracomment>
      <translation>Continue</translation>
    </message>
    <message>
      <source>Reading the file</source>
      <extracomment>Used in ui</extracomment>
      <translation>Reading the file</translation>
    </message>
    <message>
      <source>Importing employees</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Importing employees</translation>
    </message>
    <message>
      <source>Left out</source>
      <extracomment>Used in ui</extracomment>
      <translation>Left out</translation>
    </message>
    <message>
      <source>Added</source>
      <extracomment>Used in ui</extracomment>
      <translation>Added</translation>
    </message>
    <message>
      <source>Outcome</source>
      <extracomment>Used in ui</extracomment>
      <translation>Outcome</translation>
    </message>
    <message>
      <source>Checks</source>
      <extracomment>Used in ui</extracomment>
      <translation>Checks</translation>
    </message>
    <message>
      <source>Row {row}</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Row {row}</translation>
    </message>
    <message>
      <source>Paydays in the file</source>
      <extracomment>Used in ui</extracomment>
      <translation>Paydays in the file</translation>
    </message>
    <message>
      <source>Import</source>
      <extracomment>Used in ui</extracomment>
      <translation>Import</translation>
    </message>
    <message>
      <source>Back</source>
      <extracomment>Used in ui</extracomment>
      <translation>Back</translation>
    </message>
    <message>
      <source>Checking the paydays</source>
      <extracomment>Used in ui</extracomment>
      <translation>Checking the paydays</translation>
    </message>
    <message>
      <source>Importing</source>
      <extracomment>Used in ui</extracomment>
      <translation>Importing</translation>
    </message>
    <message>
      <source>Pay files ({patterns});;All files (*)</source>
      <extracomment>Used in ui</extracomment>
      <translation>Pay files ({patterns});;All files (*)</translation>
    </message>
    <message>
      <source>Filing</source>
      <extracomment>Used in ui</extracomment>
      <translation>Filing</translation>
    </message>
    <message>
      <source>Pay cycle</source>
      <extracomment>Used in ui</extracomment>
      <translation>Pay cycle</translation>
    </message>
    <message>
      <source>Opening balances</source>
      <extracomment>Used in ui</extracomment>
      <translation>Opening balances</translation>
    </message>
    <message>
      <source>Next</source>
      <extracomment>Used in ui</extracomment>
      <translation>Next</translation>
    </message>
    <message>
      <source>Import a list…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Import a list…</translation>
    </message>
    <message>
      <source>Open it</source>
      <extracomment>Used in ui</extracomment>
      <translation>Open it</translation>
    </message>
    <message>
      <source>Recording it</source>
      <extracomment>Used in ui</extracomment>
      <translation>Recording it</translation>
    </message>
    <message>
      <source>Yes, it is filed</source>
      <extracomment>Used in ui</extracomment>
      <translation>Yes, it is filed</translation>
    </message>
    <message>
      <source>Make it a draft</source>
      <extracomment>Used in ui</extracomment>
      <translation>Make it a draft</translation>
    </message>
    <message>
      <source>Open myIR</source>
      <extracomment>Used in ui</extracomment>
      <translation>Open myIR</translation>
    </message>
    <message>
      <source>I have filed it</source>
      <extracomment>Used in ui</extracomment>
      <translation>I have filed it</translation>
    </message>
    <message>
      <source>Later</source>
      <extracomment>Used in ui</extracomment>
      <translation>Later</translation>
    </message>
    <message>
      <source>Copy</source>
      <extracomment>Used in ui</extracomment>
      <translation>Copy</translation>
    </message>
    <message>
      <source>Copied</source>
      <extracomment>Used in ui</extracomment>
      <translation>Copied</translation>
    </message>
    <message>
      <source>Start</source>
      <extracomment>Used in ui</extracomment>
      <translation>Start</translation>
    </message>
    <message>
      <source>Checking with IR</source>
      <extracomment>Used in ui</extracomment>
      <translation>Checking with IR</translation>
    </message>
    <message>
      <source>Starting the payday</source>
      <extracomment>Used in ui</extracomment>
      <translation>Starting the payday</translation>
    </message>
    <message>
      <source>That includes {amount} not filed yet.</source>
      <extracomment>Used in ui</extracomment>
      <translation>That includes {amount} not filed yet.</translation>
    </message>
    <message>
      <source>Saving</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Saving</translation>
    </message>
    <message>
      <source>Who is owed what</source>
      <extracomment>Used in ui</extracomment>
      <translation>Who is owed what</translation>
    </message>
    <message>
      <source>CSV files (*.csv)</source>
      <extracomment>Used in ui</extracomment>
      <translation>CSV files (*.csv)</translation>
    </message>
    <message>
      <source>Print…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Print…</translation>
    </message>
    <message>
      <source>The password is changed.</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>The password is changed.</translation>
    </message>
    <message>
      <source>Change it</source>
      <extracomment>Used in ui</extracomment>
      <translation>Change it</translation>
    </message>
    <message>
      <source>Receipt</source>
      <extracomment>Used in ui</extracomment>
      <translation>Receipt</translation>
    </message>
    <message>
      <source>Summary</source>
      <extracomment>Used in ui</extracomment>
      <translation>Summary</translation>
    </message>
    <message>
      <source>Adding up the year</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Adding up the year</translation>
    </message>
    <message>
      <source>Statement of earnings</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Statement of earnings</translation>
    </message>
    <message>
      <source>Nothing filed in this tax year</source>
      <extracomment>Used in ui</extracomment>
      <translation>Nothing filed in this tax year</translation>
    </message>
    <message>
      <source>People</source>
      <extracomment>Used in ui</extracomment>
      <translation>People</translation>
    </message>
    <message>
      <source>To send: {changes}.</source>
      <extracomment>Used in ui</extracomment>
      <translation>To send: {changes}.</translation>
    </message>
    <message>
      <source>{field}: {message}</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>{field}: {message}</translation>
    </message>
    <message>
      <source>Compare with IR</source>
      <extracomment>Used in ui</extracomment>
      <translation>Compare with IR</translation>
    </message>
    <message>
      <source>Differences</source>
      <extracomment>Used in ui</extracomment>
      <translation>Differences</translation>
    </message>
    <message>
      <source>Difference</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Difference</translation>
    </message>
    <message>
      <source>At IR</source>
      <extracomment>Used in ui</extracomment>
      <translation>At IR</translation>
    </message>
    <message>
      <source>That could not be done</source>
      <extracomment>Used in ui</extracomment>
      <translation>That could not be done</translation>
    </message>
    <message>
      <source>Save changes for myIR…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Save changes for myIR…</translation>
    </message>
    <message>
      <source>Telling IR about employees</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Telling IR about employees</translation>
    </message>
    <message>
      <source>Saving the file</source>
      <extracomment>Used in ui</extracomment>
      <translation>Saving the file</translation>
    </message>
    <message>
      <source>Preparing the file</source>
      <extracomment>Used in ui</extracomment>
      <translation>Preparing the file</translation>
    </message>
    <message>
      <source>Did myIR accept the file?</source>
      <extracomment>Used in ui</extracomment>
      <translation>Did myIR accept the file?</translation>
    </message>
    <message>
      <source>Yes, IR has it</source>
      <extracomment>Used in ui</extracomment>
      <translation>Yes, IR has it</translation>
    </message>
    <message>
      <source>Ready</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ready</translation>
    </message>
    <message>
      <source>File when I'm back online</source>
      <extracomment>Used in ui</extracomment>
      <translation>File when I'm back online</translation>
    </message>
    <message>
      <source>Your record</source>
      <extracomment>Used in ui</extracomment>
      <translation>Your record</translation>
    </message>
    <message>
      <source>What you saw, or who at IR you spoke to.</source>
      <extracomment>Used in ui</extracomment>
      <translation>What you saw, or who at IR you spoke to.</translation>
    </message>
    <message>
      <source>None</source>
      <extracomment>Used in ui</extracomment>
      <translation>None</translation>
    </message>
    <message>
      <source>Nothing has been sent yet</source>
      <extracomment>Used in ui</extracomment>
      <translation>Nothing has been sent yet</translation>
    </message>
    <message>
      <source>myIR refused it…</source>
      <extracomment>Used in ui</extracomment>
      <translation>myIR refused it…</translation>
    </message>
    <message>
      <source>IR has it</source>
      <extracomment>Used in ui</extracomment>
      <translation>IR has it</translation>
    </message>
    <message>
      <source>IR does not have it</source>
      <extracomment>Used in ui</extracomment>
      <translation>IR does not have it</translation>
    </message>
    <message>
      <source>The correction of {title} is ready to review.</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>The correction of {title} is ready to review.</translation>
    </message>
    <message>
      <source>Comparing it with what was filed</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Comparing it with what was filed</translation>
    </message>
    <message>
      <source>Send it again</source>
      <extracomment>Used in ui</extracomment>
      <translation>Send it again</translation>
    </message>
    <message>
      <source>Check with IR</source>
      <extracomment>Used in ui</extracomment>
      <translation>Check with IR</translation>
    </message>
    <message>
      <source>Amend the filed one instead</source>
      <extracomment>Used in ui</extracomment>
      <translation>Amend the filed one instead</translation>
    </message>
    <message>
      <source>Checking</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Checking</translation>
    </message>
    <message>
      <source>{day} (overdue)</source>
      <extracomment>Used in ui</extracomment>
      <translation>{day} (overdue)</translation>
    </message>
    <message>
      <source>I have uploaded it</source>
      <extracomment>Used in ui</extracomment>
      <translation>I have uploaded it</translation>
    </message>
    <message>
      <source>Type here to add a line</source>
      <extracomment>Used in ui</extracomment>
      <translation>Type here to add a line</translation>
    </message>
    <message>
      <source>No pay</source>
      <extracomment>Used in ui</extracomment>
      <translation>No pay</translation>
    </message>
    <message>
      <source>Changing the lines</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Changing the lines</translation>
    </message>
    <message>
      <source>Amend</source>
      <extracomment>Used in ui</extracomment>
      <translation>Amend</translation>
    </message>
    <message>
      <source>Show the figures…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Show the figures…</translation>
    </message>
    <message>
      <source>It was not filed…</source>
      <extracomment>Used in ui</extracomment>
      <translation>It was not filed…</translation>
    </message>
    <message>
      <source>Refused or not uploaded…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Refused or not uploaded…</translation>
    </message>
    <message>
      <source>Record what myIR shows…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Record what myIR shows…</translation>
    </message>
    <message>
      <source>Save wages file…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Save wages file…</translation>
    </message>
    <message>
      <source>History</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>History</translation>
    </message>
    <message>
      <source>Clients</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Clients</translation>
    </message>
    <message>
      <source>Change…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Change…</translation>
    </message>
    <message>
      <source>Fetching the client lists</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Fetching the client lists</translation>
    </message>
    <message>
      <source>More</source>
      <extracomment>Used in ui</extracomment>
      <translation>More</translation>
    </message>
    <message>
      <source>Bring up to date</source>
      <extracomment>Used in ui</extracomment>
      <translation>Bring up to date</translation>
    </message>
    <message>
      <source>Notices</source>
      <extracomment>Used in ui</extracomment>
      <translation>Notices</translation>
    </message>
    <message>
      <source>Mark as done</source>
      <extracomment>Used in ui</extracomment>
      <translation>Mark as done</translation>
    </message>
    <message>
      <source>Fetching IR's notices</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Fetching IR's notices</translation>
    </message>
    <message>
      <source>Other returns</source>
      <extracomment>Used in ui</extracomment>
      <translation>Other returns</translation>
    </message>
    <message>
      <source>This return</source>
      <extracomment>Used in ui</extracomment>
      <translation>This return</translation>
    </message>
    <message>
      <source>Figure</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Figure</translation>
    </message>
    <message>
      <source>Paydays</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Paydays</translation>
    </message>
    <message>
      <source>Import…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Import…</translation>
    </message>
    <message>
      <source>New payday…</source>
      <extracomment>Used in ui</extracomment>
      <translation>New payday…</translation>
    </message>
    <message>
      <source>Year to date</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Year to date</translation>
    </message>
    <message>
      <source>Reports</source>
      <extracomment>Used in ui</extracomment>
      <translation>Reports</translation>
    </message>
    <message>
      <source>Tax year</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Tax year</translation>
    </message>
    <message>
      <source>Settings</source>
      <extracomment>Used in ui</extracomment>
      <translation>Settings</translation>
    </message>
    <message>
      <source>Tax rates</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tax rates</translation>
    </message>
    <message>
      <source>Today</source>
      <extracomment>Used in ui</extracomment>
      <translation>Today</translation>
    </message>
    <message>
      <source>Pay IR…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Pay IR…</translation>
    </message>
    <message>
      <source>What</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>What</translation>
    </message>
    <message>
      <source>To do</source>
      <extracomment>Used in ui</extracomment>
      <translation>To do</translation>
    </message>
    <message>
      <source>Not set</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Not set</translation>
    </message>
    <message>
      <source>Signed in</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Signed in</translation>
    </message>
    <message>
      <source>Totals</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Totals</translation>
    </message>
    <message>
      <source>This pay</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>This pay</translation>
    </message>
    <message>
      <source>When</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>When</translation>
    </message>
    <message>
      <source>The password is set, but some backups are not encrypted yet. Each start tries again.</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>The password is set, but some backups are not encrypted yet. Each start tries again.</translation>
    </message>
    <message>
      <source>Found at IR.</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Found at IR.</translation>
    </message>
    <message>
      <source>Details of {n} employee</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Details of {n} employee</translation>
    </message>
    <message>
      <source>Details of {n} employees</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Details of {n} employees</translation>
    </message>
    <message>
      <source>The data folder {folder} cannot be used: {why}.</source>
      <extracomment>Used in workflows</extracomment>
      <translation>The data folder {folder} cannot be used: {why}.</translation>
    </message>
    <message>
      <source>Working out the pay</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Working out the pay</translation>
    </message>
    <message>
      <source>Give this payday its date first.</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Give this payday its date first.</translation>
    </message>
    <message>
      <source>A correction is under way. These are the figures from before it.</source>
      <extracomment>Used in workflows</extracomment>
      <translation>A correction is under way. These are the figures from before it.</translation>
    </message>
    <message>
      <source>Not sent until you agree. {why}</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Not sent until you agree. {why}</translation>
    </message>
    <message>
      <source>IR will not show this return yet.</source>
      <extracomment>Used in workflows</extracomment>
      <translation>IR will not show this return yet.</translation>
    </message>
    <message>
      <source>First find out whether IR received what was last sent or exported.</source>
      <extracomment>Used in workflows</extracomment>
      <translation>First find out whether IR received what was last sent or exported.</translation>
    </message>
    <message>
      <source>Checking what IR already holds</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Checking what IR already holds</translation>
    </message>
  </context>
  <context>
    <name>simulator.oauth</name>
    <message>
      <source>No client id was given. Enter one in Settings.</source>
      <translation>No client id was given. Enter one in Settings.</translation>
    </message>
    <message>
      <source>The redirect address must be a port on 127.0.0.1.</source>
      <translation>The redirect address must be a port on 127.0.0.1.</translation>
    </message>
  </context>
  <context>
    <name>simulator.pages</name>
    <message>
      <source>Practice only. This is not Inland Revenue, and nothing leaves this computer.</source>
      <translation>Practice only. This is not Inland Revenue, and nothing leaves this computer.</translation>
    </message>
    <message>
      <source>Sign in to the practice gateway</source>
      <translation>Sign in to the practice gateway</translation>
    </message>
    <message>
      <source>When you file for real, this is where you sign in to myIR. Here you need no password.</source>
      <translation>When you file for real, this is where you sign in to myIR. Here you need no password.</translation>
    </message>
    <message>
      <source>For the next eight hours, Payday Desktop asks to:</source>
      <translation>For the next eight hours, Payday Desktop asks to:</translation>
    </message>
    <message>
      <source>file and amend practice returns</source>
      <translation>file and amend practice returns</translation>
    </message>
    <message>
      <source>read those returns and their status</source>
      <translation>read those returns and their status</translation>
    </message>
    <message>
      <source>keep practice employees up to date</source>
      <translation>keep practice employees up to date</translation>
    </message>
    <message>
      <source>Allow</source>
      <translation>Allow</translation>
    </message>
    <message>
      <source>Deny</source>
      <translation>Deny</translation>
    </message>
    <message>
      <source>This sign-in cannot go ahead</source>
      <translation>This sign-in cannot go ahead</translation>
    </message>
    <message>
      <source>The practice gateway is running</source>
      <translation>The practice gateway is running</translation>
    </message>
    <message>
      <source>There is nothing to do on this page. File from Payday Desktop.</source>
      <translation>There is nothing to do on this page. File from Payday Desktop.</translation>
    </message>
  </context>
  <context>
    <name>store.database</name>
    <message>
      <source>{path} is damaged, or is not a Payday Desktop file. It has not been changed. Restore a backup, from the window or with “payday restore”.</source>
      <translation>{path} is damaged, or is not a Payday Desktop file. It has not been changed. Restore a backup, from the window or with “payday restore”.</translation>
    </message>
    <message>
      <source>{path} was written by a newer version of Payday Desktop. It has not been changed. Install the latest version to open it.</source>
      <translation>{path} was written by a newer version of Payday Desktop. It has not been changed. Install the latest version to open it.</translation>
    </message>
    <message>
      <source>Another program is using the data file. Let it finish, then try again.</source>
      <translation>Another program is using the data file. Let it finish, then try again.</translation>
    </message>
    <message>
      <source>The last change could not be stored in {folder}: {cause}. Everything before it is safe. Check that the disk has room and that you may write there, then try again.</source>
      <translation>The last change could not be stored in {folder}: {cause}. Everything before it is safe. Check that the disk has room and that you may write there, then try again.</translation>
    </message>
    <message>
      <source>{path} could not be upgraded for this version ({cause}). Your data has not been changed, and the version you had before still opens it.</source>
      <translation>{path} could not be upgraded for this version ({cause}). Your data has not been changed, and the version you had before still opens it.</translation>
    </message>
  </context>
  <context>
    <name>store.employees</name>
    <message>
      <source>That employee is no longer on this computer.</source>
      <translation>That employee is no longer on this computer.</translation>
    </message>
  </context>
  <context>
    <name>store.employers</name>
    <message>
      <source>That employer is no longer on this computer.</source>
      <translation>That employer is no longer on this computer.</translation>
    </message>
  </context>
  <context>
    <name>store.encryption.converting</name>
    <message>
      <source>Encrypting the backups</source>
      <translation>Encrypting the backups</translation>
    </message>
    <message>
      <source>Decrypting the backups</source>
      <translation>Decrypting the backups</translation>
    </message>
  </context>
  <context>
    <name>store.encryption.key_files</name>
    <message>
      <source>{path} is damaged or missing, so that could not be checked. Nothing has been changed. Use the recovery key in place of the password, or the other way round.</source>
      <translation>{path} is damaged or missing, so that could not be checked. Nothing has been changed. Use the recovery key in place of the password, or the other way round.</translation>
    </message>
    <message>
      <source>That is not the password or the recovery key. Nothing has been changed.</source>
      <translation>That is not the password or the recovery key. Nothing has been changed.</translation>
    </message>
    <message>
      <source>{path} has a password.</source>
      <translation>{path} has a password.</translation>
    </message>
    <message>
      <source>That is not the password of {path}. Nothing has been changed.</source>
      <translation>That is not the password of {path}. Nothing has been changed.</translation>
    </message>
    <message>
      <source>That password does not open {path}. If it came from a backups folder, put that folder's password.key beside it. Otherwise it is damaged, or is not a Payday Desktop backup.</source>
      <translation>That password does not open {path}. If it came from a backups folder, put that folder's password.key beside it. Otherwise it is damaged, or is not a Payday Desktop backup.</translation>
    </message>
  </context>
  <context>
    <name>store.handovers</name>
    <message>
      <source>Not sent: this employer was handed over to another computer on {when}, and is filed from there. To file here again, take it back under “Hand this employer over” in the File menu, or with “payday handover take-back”.</source>
      <translation>Not sent: this employer was handed over to another computer on {when}, and is filed from there. To file here again, take it back under “Hand this employer over” in the File menu, or with “payday handover take-back”.</translation>
    </message>
  </context>
  <context>
    <name>store.notices</name>
    <message>
      <source>That notice is no longer on this computer.</source>
      <translation>That notice is no longer on this computer.</translation>
    </message>
  </context>
  <context>
    <name>store.returns</name>
    <message>
      <source>There is no payday or return number {id}.</source>
      <translation>There is no payday or return number {id}.</translation>
    </message>
  </context>
  <context>
    <name>store.revisions</name>
    <message>
      <source>This was changed or filed while you had it open. Look at it again.</source>
      <translation>This was changed or filed while you had it open. Look at it again.</translation>
    </message>
  </context>
  <context>
    <name>store.transfer</name>
    <message>
      <source>Copying the employer's records</source>
      <translation>Copying the employer's records</translation>
    </message>
  </context>
  <context>
    <name>ui.background_sync</name>
    <message>
      <source>Signed out</source>
      <translation>Signed out</translation>
    </message>
    <message>
      <source>Signing out</source>
      <translation>Signing out</translation>
    </message>
    <message>
      <source>{n} queued return was filed.</source>
      <translation>{n} queued return was filed.</translation>
    </message>
    <message>
      <source>{n} queued returns were filed.</source>
      <translation>{n} queued returns were filed.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.admin.backups</name>
    <message>
      <source>Made by you</source>
      <translation>Made by you</translation>
    </message>
    <message>
      <source>Before an upgrade</source>
      <translation>Before an upgrade</translation>
    </message>
    <message>
      <source>Before a restore</source>
      <translation>Before a restore</translation>
    </message>
    <message>
      <source>Payday Desktop backups (*.sqlite3)</source>
      <translation>Payday Desktop backups (*.sqlite3)</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Why</translation>
    </message>
    <message>
      <source>Backing up</source>
      <translation>Backing up</translation>
    </message>
    <message>
      <source>Backed up to {path}</source>
      <translation>Backed up to {path}</translation>
    </message>
    <message>
      <source>A backup is made each day the app is used. Keep a copy somewhere else too, in case this computer fails.</source>
      <translation>A backup is made each day the app is used. Keep a copy somewhere else too, in case this computer fails.</translation>
    </message>
    <message>
      <source>Back up and restore</source>
      <translation>Back up and restore</translation>
    </message>
    <message>
      <source>Save a copy with its own password…</source>
      <translation>Save a copy with its own password…</translation>
    </message>
    <message>
      <source>Back up now</source>
      <translation>Back up now</translation>
    </message>
    <message>
      <source>Restore…</source>
      <translation>Restore…</translation>
    </message>
    <message>
      <source>Restore a file…</source>
      <translation>Restore a file…</translation>
    </message>
    <message>
      <source>Restore</source>
      <translation>Restore</translation>
    </message>
    <message>
      <source>A draft in this backup may have been filed since, so the app will check with IR before it sends anything. Sign in to bring back what was filed in the meantime.</source>
      <translation>A draft in this backup may have been filed since, so the app will check with IR before it sends anything. Sign in to bring back what was filed in the meantime.</translation>
    </message>
    <message>
      <source>Paydays uploaded since this backup was made are in myIR, but not marked as filed here. Look in myIR before you export one, so that none is uploaded twice.</source>
      <translation>Paydays uploaded since this backup was made are in myIR, but not marked as filed here. Look in myIR before you export one, so that none is uploaded twice.</translation>
    </message>
    <message>
      <source>The data here has no password. You can set one in Settings.</source>
      <translation>The data here has no password. You can set one in Settings.</translation>
    </message>
    <message>
      <source>Restored</source>
      <translation>Restored</translation>
    </message>
    <message>
      <source>Restoring</source>
      <translation>Restoring</translation>
    </message>
    <message>
      <source>Every employer goes back to how they were in {name}. Today's data is backed up first.</source>
      <translation>Every employer goes back to how they were in {name}. Today's data is backed up first.</translation>
    </message>
    <message>
      <source>the backup of {when}</source>
      <translation>the backup of {when}</translation>
    </message>
    <message>
      <source>Restore this backup?</source>
      <translation>Restore this backup?</translation>
    </message>
    <message>
      <source>Restore this backup</source>
      <translation>Restore this backup</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.admin.employer</name>
    <message>
      <source>Employer details</source>
      <translation>Employer details</translation>
    </message>
    <message>
      <source>Add employer</source>
      <translation>Add employer</translation>
    </message>
    <message>
      <source>Bureaus and less usual options</source>
      <translation>Bureaus and less usual options</translation>
    </message>
    <message>
      <source>Setting up the sample employer</source>
      <translation>Setting up the sample employer</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.admin.guide</name>
    <message>
      <source>Pages</source>
      <translation>Pages</translation>
    </message>
    <message>
      <source>Search the guide</source>
      <translation>Search the guide</translation>
    </message>
    <message>
      <source>No page has those words.</source>
      <translation>No page has those words.</translation>
    </message>
    <message>
      <source>That file comes with the source code, not with the app.</source>
      <translation>That file comes with the source code, not with the app.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.admin.support</name>
    <message>
      <source>Save diagnostics</source>
      <translation>Save diagnostics</translation>
    </message>
    <message>
      <source>Zip files (*.zip)</source>
      <translation>Zip files (*.zip)</translation>
    </message>
    <message>
      <source>Saving diagnostics</source>
      <translation>Saving diagnostics</translation>
    </message>
    <message>
      <source>Saved. The file holds no secret and no employee details.</source>
      <translation>Saved. The file holds no secret and no employee details.</translation>
    </message>
    <message>
      <source>The last thing you did may not have finished. Your data has just been checked and is safe. If a return was being sent, the app will ask IR about it before sending it again.</source>
      <translation>The last thing you did may not have finished. Your data has just been checked and is safe. If a return was being sent, the app will ask IR about it before sending it again.</translation>
    </message>
    <message>
      <source>Your data did not pass its check. Close the app and open it again; you may need to restore a backup.</source>
      <translation>Your data did not pass its check. Close the app and open it again; you may need to restore a backup.</translation>
    </message>
    <message>
      <source>Something unexpected went wrong</source>
      <translation>Something unexpected went wrong</translation>
    </message>
    <message>
      <source>Technical details</source>
      <translation>Technical details</translation>
    </message>
    <message>
      <source>Save diagnostics…</source>
      <translation>Save diagnostics…</translation>
    </message>
    <message>
      <source>Version {version}, under the MIT licence. It uses Qt under the LGPL.

Payday Desktop is not made or endorsed by Inland Revenue. Its te reo Māori is model-translated and has not been reviewed by a speaker.

Your data is in {folder}</source>
      <translation>Version {version}, under the MIT licence. It uses Qt under the LGPL.

Payday Desktop is not made or endorsed by Inland Revenue. Its te reo Māori is model-translated and has not been reviewed by a speaker.

Your data is in {folder}</translation>
    </message>
    <message>
      <source>About Payday Desktop</source>
      <translation>About Payday Desktop</translation>
    </message>
    <message>
      <source>Import a pay file</source>
      <translation>Import a pay file</translation>
    </message>
    <message>
      <source>Edit a cell without replacing it</source>
      <translation>Edit a cell without replacing it</translation>
    </message>
    <message>
      <source>Open or close a person's items</source>
      <translation>Open or close a person's items</translation>
    </message>
    <message>
      <source>Explain a figure</source>
      <translation>Explain a figure</translation>
    </message>
    <message>
      <source>Go to the next error or warning</source>
      <translation>Go to the next error or warning</translation>
    </message>
    <message>
      <source>Leave the grid</source>
      <translation>Leave the grid</translation>
    </message>
    <message>
      <source>Keyboard shortcuts</source>
      <translation>Keyboard shortcuts</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.bureau.certificate</name>
    <message>
      <source>Reading the keyring</source>
      <translation>Reading the keyring</translation>
    </message>
    <message>
      <source>IR lists its service for client lists only at an address that asks for a certificate. Give the one that IR has enrolled for you: a .pfx or .p12 file, or the certificate and key in PEM. It is kept in this computer's keyring, and used for nothing else.</source>
      <translation>IR lists its service for client lists only at an address that asks for a certificate. Give the one that IR has enrolled for you: a .pfx or .p12 file, or the certificate and key in PEM. It is kept in this computer's keyring, and used for nothing else.</translation>
    </message>
    <message>
      <source>Client certificate</source>
      <translation>Client certificate</translation>
    </message>
    <message>
      <source>None chosen</source>
      <translation>None chosen</translation>
    </message>
    <message>
      <source>If it has one</source>
      <translation>If it has one</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Choose…</translation>
    </message>
    <message>
      <source>Use this certificate</source>
      <translation>Use this certificate</translation>
    </message>
    <message>
      <source>Certificates (*.pfx *.p12 *.pem *.crt *.cer *.key)</source>
      <translation>Certificates (*.pfx *.p12 *.pem *.crt *.cer *.key)</translation>
    </message>
    <message>
      <source>Choose the certificate</source>
      <translation>Choose the certificate</translation>
    </message>
    <message>
      <source>The certificate is stored in this computer's keyring.</source>
      <translation>The certificate is stored in this computer's keyring.</translation>
    </message>
    <message>
      <source>This computer has no safe keyring, so it is kept only until the app closes.</source>
      <translation>This computer has no safe keyring, so it is kept only until the app closes.</translation>
    </message>
    <message>
      <source>Storing the certificate</source>
      <translation>Storing the certificate</translation>
    </message>
    <message>
      <source>Removing the certificate</source>
      <translation>Removing the certificate</translation>
    </message>
    <message>
      <source>The certificate is removed.</source>
      <translation>The certificate is removed.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.bureau.clients</name>
    <message>
      <source>{why} Do not send it again: press “Fetch from IR” in a few minutes.</source>
      <translation>{why} Do not send it again: press “Fetch from IR” in a few minutes.</translation>
    </message>
    <message>
      <source>IR has not said whether it made this change</source>
      <translation>IR has not said whether it made this change</translation>
    </message>
    <message>
      <source>IR refused the change</source>
      <translation>IR refused the change</translation>
    </message>
    <message>
      <source>IR's mail for the client comes to us</source>
      <translation>IR's mail for the client comes to us</translation>
    </message>
    <message>
      <source>The client's refunds come to our refund account</source>
      <translation>The client's refunds come to our refund account</translation>
    </message>
    <message>
      <source>IR will email the client, who must approve the link before you can file.</source>
      <translation>IR will email the client, who must approve the link before you can file.</translation>
    </message>
    <message>
      <source>Link a client</source>
      <translation>Link a client</translation>
    </message>
    <message>
      <source>I have checked the IRD number, and we hold signed authority to act</source>
      <translation>I have checked the IRD number, and we hold signed authority to act</translation>
    </message>
    <message>
      <source>IR requires signed authority. Tick the box if you hold it.</source>
      <translation>IR requires signed authority. Tick the box if you hold it.</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Link</translation>
    </message>
    <message>
      <source>Change the link to {name}</source>
      <translation>Change the link to {name}</translation>
    </message>
    <message>
      <source>Send the change</source>
      <translation>Send the change</translation>
    </message>
    <message>
      <source>Withdraw the request to {name}?</source>
      <translation>Withdraw the request to {name}?</translation>
    </message>
    <message>
      <source>Withdraw</source>
      <translation>Withdraw</translation>
    </message>
    <message>
      <source>They will no longer be able to approve your link to {ird} ({account}).</source>
      <translation>They will no longer be able to approve your link to {ird} ({account}).</translation>
    </message>
    <message>
      <source>Delink {name}?</source>
      <translation>Delink {name}?</translation>
    </message>
    <message>
      <source>Delink anyway</source>
      <translation>Delink anyway</translation>
    </message>
    <message>
      <source>Delink</source>
      <translation>Delink</translation>
    </message>
    <message>
      <source>This ends your link to {ird} ({account}) at IR, and the access that it gives. The records on this computer are kept.</source>
      <translation>This ends your link to {ird} ({account}) at IR, and the access that it gives. The records on this computer are kept.</translation>
    </message>
    <message>
      <source>Still to be sent for this client:</source>
      <translation>Still to be sent for this client:</translation>
    </message>
    <message>
      <source>and {n} more</source>
      <translation>and {n} more</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.bureau.find_employer</name>
    <message>
      <source>Employers</source>
      <translation>Employers</translation>
    </message>
    <message>
      <source>No employer here has that name or IRD number.</source>
      <translation>No employer here has that name or IRD number.</translation>
    </message>
    <message>
      <source>Name or IRD number</source>
      <translation>Name or IRD number</translation>
    </message>
    <message>
      <source>Switch</source>
      <translation>Switch</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.bureau.handover</name>
    <message>
      <source>Hand-over files (*.payday)</source>
      <translation>Hand-over files (*.payday)</translation>
    </message>
    <message>
      <source>{name} has been handed over</source>
      <translation>{name} has been handed over</translation>
    </message>
    <message>
      <source>Nothing has been sent from this computer since {when}. If the other computer has done any work, have the employer handed back in a file instead, so that its history comes too.</source>
      <translation>Nothing has been sent from this computer since {when}. If the other computer has done any work, have the employer handed back in a file instead, so that its history comes too.</translation>
    </message>
    <message>
      <source>Hand {name} over</source>
      <translation>Hand {name} over</translation>
    </message>
    <message>
      <source>This saves the employer's people, paydays and history in one file, for Payday Desktop on another computer. It holds no other employer and no sign-in.

So that nothing is filed twice, this computer then stops sending for the employer. You keep the records, and can take the employer back.</source>
      <translation>This saves the employer's people, paydays and history in one file, for Payday Desktop on another computer. It holds no other employer and no sign-in.

So that nothing is filed twice, this computer then stops sending for the employer. You keep the records, and can take the employer back.</translation>
    </message>
    <message>
      <source>{name} is in {path}. On the other computer, choose “Take an employer over” in the File menu.</source>
      <translation>{name} is in {path}. On the other computer, choose “Take an employer over” in the File menu.</translation>
    </message>
    <message>
      <source>Handed over</source>
      <translation>Handed over</translation>
    </message>
    <message>
      <source>Take an employer over</source>
      <translation>Take an employer over</translation>
    </message>
    <message>
      <source>Take {name} over</source>
      <translation>Take {name} over</translation>
    </message>
    <message>
      <source>IR will be asked what it already has before anything is sent.</source>
      <translation>IR will be asked what it already has before anything is sent.</translation>
    </message>
    <message>
      <source>Returns filed</source>
      <translation>Returns filed</translation>
    </message>
    <message>
      <source>This replaces what is on this computer for {name}. A backup is made first.</source>
      <translation>This replaces what is on this computer for {name}. A backup is made first.</translation>
    </message>
    <message>
      <source>It is set up to be filed by a bureau or PAYE intermediary. If that has ended, change it and the contact in Settings before you file.</source>
      <translation>It is set up to be filed by a bureau or PAYE intermediary. If that has ended, change it and the contact in Settings before you file.</translation>
    </message>
    <message>
      <source>That address is not one of IR's gateways. Signing in would give it your client secret, so go on only if you know it.</source>
      <translation>That address is not one of IR's gateways. Signing in would give it your client secret, so go on only if you know it.</translation>
    </message>
    <message>
      <source>Take over</source>
      <translation>Take over</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.columns</name>
    <message>
      <source>Check the columns of {file}, for {name}</source>
      <translation>Check the columns of {file}, for {name}</translation>
    </message>
    <message>
      <source>Change any that are wrong. Changes are remembered for the next file with these headings.</source>
      <translation>Change any that are wrong. Changes are remembered for the next file with these headings.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.employee_import</name>
    <message>
      <source>Save a blank list</source>
      <translation>Save a blank list</translation>
    </message>
    <message>
      <source>Spreadsheets (*.xlsx *.csv)</source>
      <translation>Spreadsheets (*.xlsx *.csv)</translation>
    </message>
    <message>
      <source>Saved {path}</source>
      <translation>Saved {path}</translation>
    </message>
    <message>
      <source>Spreadsheets and myIR files ({patterns})</source>
      <translation>Spreadsheets and myIR files ({patterns})</translation>
    </message>
    <message>
      <source>Import employees</source>
      <translation>Import employees</translation>
    </message>
    <message>
      <source>{file} lists {n} person.</source>
      <translation>{file} lists {n} person.</translation>
    </message>
    <message>
      <source>{file} lists {n} people.</source>
      <translation>{file} lists {n} people.</translation>
    </message>
    <message>
      <source>Anyone you already have is updated. Are the others starters, whom IR must be told about?</source>
      <translation>Anyone you already have is updated. Are the others starters, whom IR must be told about?</translation>
    </message>
    <message>
      <source>They are starters</source>
      <translation>They are starters</translation>
    </message>
    <message>
      <source>IR already knows them</source>
      <translation>IR already knows them</translation>
    </message>
    <message>
      <source>Needs mending</source>
      <translation>Needs mending</translation>
    </message>
    <message>
      <source>Updated</source>
      <translation>Updated</translation>
    </message>
    <message>
      <source>Unchanged</source>
      <translation>Unchanged</translation>
    </message>
    <message>
      <source>Imported {file}</source>
      <translation>Imported {file}</translation>
    </message>
    <message>
      <source>Rows of the file</source>
      <translation>Rows of the file</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>Row</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Findings</translation>
    </message>
    <message>
      <source>About the file</source>
      <translation>About the file</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.import_preview</name>
    <message>
      <source>Already imported</source>
      <translation>Already imported</translation>
    </message>
    <message>
      <source>{n} more</source>
      <translation>{n} more</translation>
    </message>
    <message>
      <source>This payday has already been imported, so there is nothing to add.</source>
      <translation>This payday has already been imported, so there is nothing to add.</translation>
    </message>
    <message>
      <source>These {n} paydays have already been imported, so there is nothing to add.</source>
      <translation>These {n} paydays have already been imported, so there is nothing to add.</translation>
    </message>
    <message>
      <source>Choose whether this corrects pay that is already here. Nothing is sent to IR.</source>
      <translation>Choose whether this corrects pay that is already here. Nothing is sent to IR.</translation>
    </message>
    <message>
      <source>{n} payday will be stored as a draft. Nothing is sent to IR.</source>
      <translation>{n} payday will be stored as a draft. Nothing is sent to IR.</translation>
    </message>
    <message>
      <source>{n} paydays will be stored as drafts. Nothing is sent to IR.</source>
      <translation>{n} paydays will be stored as drafts. Nothing is sent to IR.</translation>
    </message>
    <message>
      <source>{n} has errors, which you can mend after importing.</source>
      <translation>{n} has errors, which you can mend after importing.</translation>
    </message>
    <message>
      <source>{n} have errors, which you can mend after importing.</source>
      <translation>{n} have errors, which you can mend after importing.</translation>
    </message>
    <message>
      <source>{title} is already filed for these people.</source>
      <translation>{title} is already filed for these people.</translation>
    </message>
    <message>
      <source>{title} is already a draft for these people.</source>
      <translation>{title} is already a draft for these people.</translation>
    </message>
    <message>
      <source>This file changes {n} line, adds {added} and removes {removed}.</source>
      <translation>This file changes {n} line, adds {added} and removes {removed}.</translation>
    </message>
    <message>
      <source>This file changes {n} lines, adds {added} and removes {removed}.</source>
      <translation>This file changes {n} lines, adds {added} and removes {removed}.</translation>
    </message>
    <message>
      <source>It would take the place of the changes you have made here.</source>
      <translation>It would take the place of the changes you have made here.</translation>
    </message>
    <message>
      <source>Correct {n} payday</source>
      <translation>Correct {n} payday</translation>
    </message>
    <message>
      <source>Correct {n} paydays</source>
      <translation>Correct {n} paydays</translation>
    </message>
    <message>
      <source>Amend the filed payday</source>
      <translation>Amend the filed payday</translation>
    </message>
    <message>
      <source>Replace the draft</source>
      <translation>Replace the draft</translation>
    </message>
    <message>
      <source>Import paydays</source>
      <translation>Import paydays</translation>
    </message>
    <message>
      <source>Each person's pay</source>
      <translation>Each person's pay</translation>
    </message>
    <message>
      <source>There is {n} more remark.</source>
      <translation>There is {n} more remark.</translation>
    </message>
    <message>
      <source>There are {n} more remarks.</source>
      <translation>There are {n} more remarks.</translation>
    </message>
    <message>
      <source>Add as a second payday</source>
      <translation>Add as a second payday</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.import_steps</name>
    <message>
      <source>Save a blank template…</source>
      <translation>Save a blank template…</translation>
    </message>
    <message>
      <source>Several sheets hold pay. Only the one you choose is imported.</source>
      <translation>Several sheets hold pay. Only the one you choose is imported.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.importing</name>
    <message>
      <source>Set up an employer before importing a pay file.</source>
      <translation>Set up an employer before importing a pay file.</translation>
    </message>
    <message>
      <source>Import pay files</source>
      <translation>Import pay files</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.investment_import</name>
    <message>
      <source>A new return</source>
      <translation>A new return</translation>
    </message>
    <message>
      <source>Adds to the month</source>
      <translation>Adds to the month</translation>
    </message>
    <message>
      <source>Replaces the month</source>
      <translation>Replaces the month</translation>
    </message>
    <message>
      <source>Investment income files ({patterns});;All files (*)</source>
      <translation>Investment income files ({patterns});;All files (*)</translation>
    </message>
    <message>
      <source>Import investment income</source>
      <translation>Import investment income</translation>
    </message>
    <message>
      <source>What does {file} hold?</source>
      <translation>What does {file} hold?</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Effect</translation>
    </message>
    <message>
      <source>Deducted</source>
      <translation>Deducted</translation>
    </message>
    <message>
      <source>This is stored as a draft, where you can mend any errors. Nothing is sent to IR.</source>
      <translation>This is stored as a draft, where you can mend any errors. Nothing is sent to IR.</translation>
    </message>
    <message>
      <source>Returns in the file</source>
      <translation>Returns in the file</translation>
    </message>
    <message>
      <source>IR takes 5,000 lines in a return. A multi-filer's file is split into several. Anyone else must first ask IR to register them as one, or upload the file in myIR.</source>
      <translation>IR takes 5,000 lines in a return. A multi-filer's file is split into several. Anyone else must first ask IR to register them as one, or upload the file in myIR.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.pay_columns</name>
    <message>
      <source>Use the payday of {date}</source>
      <translation>Use the payday of {date}</translation>
    </message>
    <message>
      <source>The file has no column for these, so they apply to every line.</source>
      <translation>The file has no column for these, so they apply to every line.</translation>
    </message>
    <message>
      <source>Leave the frequency empty to use each employee's own.</source>
      <translation>Leave the frequency empty to use each employee's own.</translation>
    </message>
    <message>
      <source>Enter the payday: the date these people were paid.</source>
      <translation>Enter the payday: the date these people were paid.</translation>
    </message>
    <message>
      <source>Enter the dates of the pay period that this pay covers.</source>
      <translation>Enter the dates of the pay period that this pay covers.</translation>
    </message>
    <message>
      <source>The pay period ends before it starts. Check both dates.</source>
      <translation>The pay period ends before it starts. Check both dates.</translation>
    </message>
    <message>
      <source>Choose the column with each person's name or number, and the one with their gross.</source>
      <translation>Choose the column with each person's name or number, and the one with their gross.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.pay_template</name>
    <message>
      <source>Excel workbook (*.xlsx);;CSV (*.csv)</source>
      <translation>Excel workbook (*.xlsx);;CSV (*.csv)</translation>
    </message>
    <message>
      <source>Save a blank pay spreadsheet</source>
      <translation>Save a blank pay spreadsheet</translation>
    </message>
    <message>
      <source>Pay run.xlsx</source>
      <translation>Pay run.xlsx</translation>
    </message>
    <message>
      <source>Saved {file}. Fill it in, then import it.</source>
      <translation>Saved {file}. Fill it in, then import it.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.unclear_names</name>
    <message>
      <source>First: {first_name} · Middle: {middle_name} · Last: {last_name}</source>
      <translation>First: {first_name} · Middle: {middle_name} · Last: {last_name}</translation>
    </message>
    <message>
      <source>First: {first_name} · Last: {last_name}</source>
      <translation>First: {first_name} · Last: {last_name}</translation>
    </message>
    <message>
      <source>IR needs first and last names apart, and these could be divided in more than one way.</source>
      <translation>IR needs first and last names apart, and these could be divided in more than one way.</translation>
    </message>
    <message>
      <source>Which is the last name?</source>
      <translation>Which is the last name?</translation>
    </message>
    <message>
      <source>Decide later</source>
      <translation>Decide later</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.joining.already_filed</name>
    <message>
      <source>Import paydays that are already filed</source>
      <translation>Import paydays that are already filed</translation>
    </message>
    <message>
      <source>This payday will count in totals and in what is due to IR. It will never be sent, so go on only if your earlier system filed it.</source>
      <translation>This payday will count in totals and in what is due to IR. It will never be sent, so go on only if your earlier system filed it.</translation>
    </message>
    <message>
      <source>These {n} paydays will count in totals and in what is due to IR. They will never be sent, so go on only if your earlier system filed them.</source>
      <translation>These {n} paydays will count in totals and in what is due to IR. They will never be sent, so go on only if your earlier system filed them.</translation>
    </message>
    <message>
      <source>Store as already filed</source>
      <translation>Store as already filed</translation>
    </message>
    <message>
      <source>Nothing has been imported yet</source>
      <translation>Nothing has been imported yet</translation>
    </message>
    <message>
      <source>Replace what is here</source>
      <translation>Replace what is here</translation>
    </message>
    <message>
      <source>Import it anyway</source>
      <translation>Import it anyway</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.joining.employer_steps</name>
    <message>
      <source>Who is the employer?</source>
      <translation>Who is the employer?</translation>
    </message>
    <message>
      <source>A bureau, a PAYE intermediary or a second payroll account is set afterwards, in Settings.</source>
      <translation>A bureau, a PAYE intermediary or a second payroll account is set afterwards, in Settings.</translation>
    </message>
    <message>
      <source>How will your paydays reach Inland Revenue?</source>
      <translation>How will your paydays reach Inland Revenue?</translation>
    </message>
    <message>
      <source>The app makes a file for each payday, and you upload it. Your myIR logon is all you need.</source>
      <translation>The app makes a file for each payday, and you upload it. Your myIR logon is all you need.</translation>
    </message>
    <message>
      <source>This needs credentials from your software provider, which you enter in Settings.</source>
      <translation>This needs credentials from your software provider, which you enter in Settings.</translation>
    </message>
    <message>
      <source>Another system pays staff and keeps the books, and I import its pay file</source>
      <translation>Another system pays staff and keeps the books, and I import its pay file</translation>
    </message>
    <message>
      <source>You can change these later.</source>
      <translation>You can change these later.</translation>
    </message>
    <message>
      <source>{payday} pays for {first} to {last}.</source>
      <translation>{payday} pays for {first} to {last}.</translation>
    </message>
    <message>
      <source>When do you pay, and for which days?</source>
      <translation>When do you pay, and for which days?</translation>
    </message>
    <message>
      <source>Give the next payday that you will make here, and the last day of work that it pays for. That is often a few days before payday. If some people are paid on another cycle, give the one that most are on.</source>
      <translation>Give the next payday that you will make here, and the last day of work that it pays for. That is often a few days before payday. If some people are paid on another cycle, give the one that most are on.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.joining.opening_step</name>
    <message>
      <source>Totals from 1 April to the payday of</source>
      <translation>Totals from 1 April to the payday of</translation>
    </message>
    <message>
      <source>Earlier pay</source>
      <translation>Earlier pay</translation>
    </message>
    <message>
      <source>What has been paid so far this tax year?</source>
      <translation>What has been paid so far this tax year?</translation>
    </message>
    <message>
      <source>Type here to add a leaver</source>
      <translation>Type here to add a leaver</translation>
    </message>
    <message>
      <source>Opening balances from your earlier system make payslips and tax estimates right. They are never filed or owed. If nobody has been paid yet, leave them empty.</source>
      <translation>Opening balances from your earlier system make payslips and tax estimates right. They are never filed or owed. If nobody has been paid yet, leave them empty.</translation>
    </message>
    <message>
      <source>Read them from a file…</source>
      <translation>Read them from a file…</translation>
    </message>
    <message>
      <source>Import paydays already filed…</source>
      <translation>Import paydays already filed…</translation>
    </message>
    <message>
      <source>Import any earlier paydays whose deductions are still due to IR. They are never sent.</source>
      <translation>Import any earlier paydays whose deductions are still due to IR. They are never sent.</translation>
    </message>
    <message>
      <source>{n} payday that your earlier system filed is here. It counts in what is due to IR.</source>
      <translation>{n} payday that your earlier system filed is here. It counts in what is due to IR.</translation>
    </message>
    <message>
      <source>{n} paydays that your earlier system filed are here. They count in what is due to IR.</source>
      <translation>{n} paydays that your earlier system filed are here. They count in what is due to IR.</translation>
    </message>
    <message>
      <source>Spreadsheets ({patterns})</source>
      <translation>Spreadsheets ({patterns})</translation>
    </message>
    <message>
      <source>Read opening balances</source>
      <translation>Read opening balances</translation>
    </message>
    <message>
      <source>Is the file right?</source>
      <translation>Is the file right?</translation>
    </message>
    <message>
      <source>Use it as it stands</source>
      <translation>Use it as it stands</translation>
    </message>
    <message>
      <source>The file says that it runs to {date}, so that is now the date above.</source>
      <translation>The file says that it runs to {date}, so that is now the date above.</translation>
    </message>
    <message>
      <source>Enter the last payday that these balances include.</source>
      <translation>Enter the last payday that these balances include.</translation>
    </message>
    <message>
      <source>Are these balances right?</source>
      <translation>Are these balances right?</translation>
    </message>
    <message>
      <source>They are right</source>
      <translation>They are right</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.joining.password_step</name>
    <message>
      <source>Would you like a password?</source>
      <translation>Would you like a password?</translation>
    </message>
    <message>
      <source>Leave it empty to go without. You can set one at any time in Settings.</source>
      <translation>Leave it empty to go without. You can set one at any time in Settings.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.joining.set_up</name>
    <message>
      <source>{number}. {step}</source>
      <translation>{number}. {step}</translation>
    </message>
    <message>
      <source>Finish later</source>
      <translation>Finish later</translation>
    </message>
    <message>
      <source>Finish</source>
      <translation>Finish</translation>
    </message>
    <message>
      <source>What you have typed in the grid is not stored until you press Next, Finish or Save.</source>
      <translation>What you have typed in the grid is not stored until you press Next, Finish or Save.</translation>
    </message>
    <message>
      <source>Close without storing it?</source>
      <translation>Close without storing it?</translation>
    </message>
    <message>
      <source>Close and lose it</source>
      <translation>Close and lose it</translation>
    </message>
    <message>
      <source>Set up {name}</source>
      <translation>Set up {name}</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.joining.staff_step</name>
    <message>
      <source>Staff</source>
      <translation>Staff</translation>
    </message>
    <message>
      <source>Who works here?</source>
      <translation>Who works here?</translation>
    </message>
    <message>
      <source>Type here</source>
      <translation>Type here</translation>
    </message>
    <message>
      <source>Type a row for each person, with Tab between cells, or paste them from a spreadsheet. Child support, a contractor's tax rate and the rest are added afterwards, under Employees.</source>
      <translation>Type a row for each person, with Tab between cells, or paste them from a spreadsheet. Child support, a contractor's tax rate and the rest are added afterwards, under Employees.</translation>
    </message>
    <message>
      <source>{n} person is listed already: {names}. Change them under Employees.</source>
      <translation>{n} person is listed already: {names}. Change them under Employees.</translation>
    </message>
    <message>
      <source>{n} people are listed already: {names}. Change them under Employees.</source>
      <translation>{n} people are listed already: {names}. Change them under Employees.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.other_forms.investment</name>
    <message>
      <source>We are a multi-filer</source>
      <translation>We are a multi-filer</translation>
    </message>
    <message>
      <source>Splitting the return</source>
      <translation>Splitting the return</translation>
    </message>
    <message>
      <source>Split into returns of 5,000 lines?</source>
      <translation>Split into returns of 5,000 lines?</translation>
    </message>
    <message>
      <source>Do this only if IR has registered you as a multi-filer. Otherwise IR will take the first return and refuse the rest.</source>
      <translation>Do this only if IR has registered you as a multi-filer. Otherwise IR will take the first return and refuse the rest.</translation>
    </message>
    <message>
      <source>We are a multi-filer: split it</source>
      <translation>We are a multi-filer: split it</translation>
    </message>
    <message>
      <source>This makes {n} returns. Review and file each of them.</source>
      <translation>This makes {n} returns. Review and file each of them.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.other_forms.myir_figures</name>
    <message>
      <source>Enter it in myIR…</source>
      <translation>Enter it in myIR…</translation>
    </message>
    <message>
      <source>Export for myIR…</source>
      <translation>Export for myIR…</translation>
    </message>
    <message>
      <source>Look in myIR first</source>
      <translation>Look in myIR first</translation>
    </message>
    <message>
      <source>It still needs filing</source>
      <translation>It still needs filing</translation>
    </message>
    <message>
      <source>Preparing the figures</source>
      <translation>Preparing the figures</translation>
    </message>
    <message>
      <source>Say so only if myIR confirmed it, with these figures. After this, amend it to change it.</source>
      <translation>Say so only if myIR confirmed it, with these figures. After this, amend it to change it.</translation>
    </message>
    <message>
      <source>Did myIR accept it?</source>
      <translation>Did myIR accept it?</translation>
    </message>
    <message>
      <source>It was not filed?</source>
      <translation>It was not filed?</translation>
    </message>
    <message>
      <source>It becomes a draft again.</source>
      <translation>It becomes a draft again.</translation>
    </message>
    <message>
      <source>In myIR, open this period's return, choose to amend it, and make it say the following.</source>
      <translation>In myIR, open this period's return, choose to amend it, and make it say the following.</translation>
    </message>
    <message>
      <source>IR does not have this yet. In myIR, open this period's return and enter the following.</source>
      <translation>IR does not have this yet. In myIR, open this period's return and enter the following.</translation>
    </message>
    <message>
      <source>Enter {title} in myIR</source>
      <translation>Enter {title} in myIR</translation>
    </message>
    <message>
      <source>Should agree</source>
      <translation>Should agree</translation>
    </message>
    <message>
      <source>Copy {field}</source>
      <translation>Copy {field}</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.other_forms.new_return</name>
    <message>
      <source>We are joining AIM part-way through the year</source>
      <translation>We are joining AIM part-way through the year</translation>
    </message>
    <message>
      <source>Ask IR what it expects for this period</source>
      <translation>Ask IR what it expects for this period</translation>
    </message>
    <message>
      <source>New return for {name}</source>
      <translation>New return for {name}</translation>
    </message>
    <message>
      <source>Starting the return</source>
      <translation>Starting the return</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.pay.expected_pay</name>
    <message>
      <source>Gross in a usual pay</source>
      <translation>Gross in a usual pay</translation>
    </message>
    <message>
      <source>Their pay is {frequency}. An estimate is enough: it sets their ESCT rate until 31 March, and does not change what they are paid.</source>
      <translation>Their pay is {frequency}. An estimate is enough: it sets their ESCT rate until 31 March, and does not change what they are paid.</translation>
    </message>
    <message>
      <source>What will {name} earn?</source>
      <translation>What will {name} earn?</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.pay.in_advance</name>
    <message>
      <source>This line's deductions were imported, so they are not worked out here.</source>
      <translation>This line's deductions were imported, so they are not worked out here.</translation>
    </message>
    <message>
      <source>Pay {name} in advance</source>
      <translation>Pay {name} in advance</translation>
    </message>
    <message>
      <source>Pay periods covered, counting this one</source>
      <translation>Pay periods covered, counting this one</translation>
    </message>
    <message>
      <source>Add their usual pay for each later period</source>
      <translation>Add their usual pay for each later period</translation>
    </message>
    <message>
      <source>Tax it as if paid in each period</source>
      <translation>Tax it as if paid in each period</translation>
    </message>
    <message>
      <source>Tax the later periods as extra pay</source>
      <translation>Tax the later periods as extra pay</translation>
    </message>
    <message>
      <source>IR allows either, but use extra pay when the leave runs past 31 March.</source>
      <translation>IR allows either, but use extra pay when the leave runs past 31 March.</translation>
    </message>
    <message>
      <source>Holidays Act rates are not worked out here. Annual leave is paid at their average earnings when those are higher, as with regular overtime: type that rate on the item afterwards.</source>
      <translation>Holidays Act rates are not worked out here. Annual leave is paid at their average earnings when those are higher, as with regular overtime: type that rate on the item afterwards.</translation>
    </message>
    <message>
      <source>Pay in advance</source>
      <translation>Pay in advance</translation>
    </message>
    <message>
      <source>PAYE {paye}, net pay {net}</source>
      <translation>PAYE {paye}, net pay {net}</translation>
    </message>
    <message>
      <source>A gross of {gross} for {first} to {last}</source>
      <translation>A gross of {gross} for {first} to {last}</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.pay.new_payday</name>
    <message>
      <source>Start with</source>
      <translation>Start with</translation>
    </message>
    <message>
      <source>The last payday</source>
      <translation>The last payday</translation>
    </message>
    <message>
      <source>The people IR expects</source>
      <translation>The people IR expects</translation>
    </message>
    <message>
      <source>Signs in and asks IR who works here.</source>
      <translation>Signs in and asks IR who works here.</translation>
    </message>
    <message>
      <source>A blank payday</source>
      <translation>A blank payday</translation>
    </message>
    <message>
      <source>Type or paste the people and their pay.</source>
      <translation>Type or paste the people and their pay.</translation>
    </message>
    <message>
      <source>A nil return</source>
      <translation>A nil return</translation>
    </message>
    <message>
      <source>Tells IR that nobody was paid.</source>
      <translation>Tells IR that nobody was paid.</translation>
    </message>
    <message>
      <source>Everyone whose salary or usual hours are due.</source>
      <translation>Everyone whose salary or usual hours are due.</translation>
    </message>
    <message>
      <source>First enter each person's usual pay under Employees.</source>
      <translation>First enter each person's usual pay under Employees.</translation>
    </message>
    <message>
      <source>Enter the day people are paid.</source>
      <translation>Enter the day people are paid.</translation>
    </message>
    <message>
      <source>There is already a payday on this date. This would be a second one.</source>
      <translation>There is already a payday on this date. This would be a second one.</translation>
    </message>
    <message>
      <source>The {n} line of {date}, without one-off amounts.</source>
      <translation>The {n} line of {date}, without one-off amounts.</translation>
    </message>
    <message>
      <source>The {n} lines of {date}, without one-off amounts.</source>
      <translation>The {n} lines of {date}, without one-off amounts.</translation>
    </message>
    <message>
      <source>There is no earlier payday.</source>
      <translation>There is no earlier payday.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.pay.paying_ir</name>
    <message>
      <source>Amount paid</source>
      <translation>Amount paid</translation>
    </message>
    <message>
      <source>Copy {what}</source>
      <translation>Copy {what}</translation>
    </message>
    <message>
      <source>Paydays from {first} to {last} come to {amount}, due on {due}.</source>
      <translation>Paydays from {first} to {last} come to {amount}, due on {due}.</translation>
    </message>
    <message>
      <source>Pay it from your bank with these details, then record it here.</source>
      <translation>Pay it from your bank with these details, then record it here.</translation>
    </message>
    <message>
      <source>Pay IR for {name}</source>
      <translation>Pay IR for {name}</translation>
    </message>
    <message>
      <source>Record payment</source>
      <translation>Record payment</translation>
    </message>
    <message>
      <source>Paid {day}</source>
      <translation>Paid {day}</translation>
    </message>
    <message>
      <source>The period has not ended. Any later payday in it adds to this.</source>
      <translation>The period has not ended. Any later payday in it adds to this.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.pay.paying_staff</name>
    <message>
      <source>Choose the bank whose layout yours takes.</source>
      <translation>Choose the bank whose layout yours takes.</translation>
    </message>
    <message>
      <source>No bank has tried these files. Check the first one at your bank before you approve it.</source>
      <translation>No bank has tried these files. Check the first one at your bank before you approve it.</translation>
    </message>
    <message>
      <source>Which account pays the wages?</source>
      <translation>Which account pays the wages?</translation>
    </message>
    <message>
      <source>Bank files (*.{extension})</source>
      <translation>Bank files (*.{extension})</translation>
    </message>
    <message>
      <source>Save the wages file</source>
      <translation>Save the wages file</translation>
    </message>
    <message>
      <source>Saved. Upload it at your bank, to pay {total} on {day}.</source>
      <translation>Saved. Upload it at your bank, to pay {total} on {day}.</translation>
    </message>
    <message>
      <source>Save the wages file?</source>
      <translation>Save the wages file?</translation>
    </message>
    <message>
      <source>There is nobody for a wages file to pay</source>
      <translation>There is nobody for a wages file to pay</translation>
    </message>
    <message>
      <source>Add a bank account…</source>
      <translation>Add a bank account…</translation>
    </message>
    <message>
      <source>They were paid as first filed</source>
      <translation>They were paid as first filed</translation>
    </message>
    <message>
      <source>Save it for {total}…</source>
      <translation>Save it for {total}…</translation>
    </message>
    <message>
      <source>A negative amount is an overpayment. Agree with the employee how it is to be repaid.</source>
      <translation>A negative amount is an overpayment. Agree with the employee how it is to be repaid.</translation>
    </message>
    <message>
      <source>Change any of these to match the chart of accounts of {name}.</source>
      <translation>Change any of these to match the chart of accounts of {name}.</translation>
    </message>
    <message>
      <source>Where does pay go in Xero?</source>
      <translation>Where does pay go in Xero?</translation>
    </message>
    <message>
      <source>Save the journal</source>
      <translation>Save the journal</translation>
    </message>
    <message>
      <source>Save the journal?</source>
      <translation>Save the journal?</translation>
    </message>
    <message>
      <source>Save it…</source>
      <translation>Save it…</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.privacy.erasing</name>
    <message>
      <source>{n} payday or other return</source>
      <translation>{n} payday or other return</translation>
    </message>
    <message>
      <source>{n} paydays and other returns</source>
      <translation>{n} paydays and other returns</translation>
    </message>
    <message>
      <source>{returns}, dated {first} to {last}</source>
      <translation>{returns}, dated {first} to {last}</translation>
    </message>
    <message>
      <source>{n} former employee</source>
      <translation>{n} former employee</translation>
    </message>
    <message>
      <source>{n} former employees</source>
      <translation>{n} former employees</translation>
    </message>
    <message>
      <source>{n} other record, such as a journal entry or a payment</source>
      <translation>{n} other record, such as a journal entry or a payment</translation>
    </message>
    <message>
      <source>{n} other records, such as journal entries, payments and notices</source>
      <translation>{n} other records, such as journal entries, payments and notices</translation>
    </message>
    <message>
      <source>These backups in {folder} still hold old records, until newer ones replace them or you delete them. So may any copy saved elsewhere.</source>
      <translation>These backups in {folder} still hold old records, until newer ones replace them or you delete them. So may any copy saved elsewhere.</translation>
    </message>
    <message>
      <source>Erased</source>
      <translation>Erased</translation>
    </message>
    <message>
      <source>The old records are gone from your data.</source>
      <translation>The old records are gone from your data.</translation>
    </message>
    <message>
      <source>IR requires records to be kept for seven years after their tax year, and privacy law that they are kept no longer than needed. Those from before {day} have passed that age.</source>
      <translation>IR requires records to be kept for seven years after their tax year, and privacy law that they are kept no longer than needed. Those from before {day} have passed that age.</translation>
    </message>
    <message>
      <source>Erase old records</source>
      <translation>Erase old records</translation>
    </message>
    <message>
      <source>To be erased</source>
      <translation>To be erased</translation>
    </message>
    <message>
      <source>There is nothing to erase.</source>
      <translation>There is nothing to erase.</translation>
    </message>
    <message>
      <source>No audit or dispute needs these, and I know this cannot be undone</source>
      <translation>No audit or dispute needs these, and I know this cannot be undone</translation>
    </message>
    <message>
      <source>Erase them</source>
      <translation>Erase them</translation>
    </message>
    <message>
      <source>Erasing</source>
      <translation>Erasing</translation>
    </message>
    <message>
      <source>Looking for old records</source>
      <translation>Looking for old records</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.privacy.password</name>
    <message>
      <source>A password encrypts the data and backups of every employer here. Without one, anyone who copies them can read each person's name, IRD number, bank account and pay.</source>
      <translation>A password encrypts the data and backups of every employer here. Without one, anyone who copies them can read each person's name, IRD number, bank account and pay.</translation>
    </message>
    <message>
      <source>Waiting for work in the background to finish</source>
      <translation>Waiting for work in the background to finish</translation>
    </message>
    <message>
      <source>Payday Desktop recovery key</source>
      <translation>Payday Desktop recovery key</translation>
    </message>
    <message>
      <source>If the password is forgotten, type this in its place. Anyone who has it can open the data.</source>
      <translation>If the password is forgotten, type this in its place. Anyone who has it can open the data.</translation>
    </message>
    <message>
      <source>Recovery key</source>
      <translation>Recovery key</translation>
    </message>
    <message>
      <source>It opens the data if the password is forgotten. Print it or write it down, and keep it away from this computer. It is not shown again.</source>
      <translation>It opens the data if the password is forgotten. Print it or write it down, and keep it away from this computer. It is not shown again.</translation>
    </message>
    <message>
      <source>Your recovery key</source>
      <translation>Your recovery key</translation>
    </message>
    <message>
      <source>I have kept the recovery key somewhere safe</source>
      <translation>I have kept the recovery key somewhere safe</translation>
    </message>
    <message>
      <source>Encrypting</source>
      <translation>Encrypting</translation>
    </message>
    <message>
      <source>Encrypt the data</source>
      <translation>Encrypt the data</translation>
    </message>
    <message>
      <source>Set a password</source>
      <translation>Set a password</translation>
    </message>
    <message>
      <source>Current password, or recovery key</source>
      <translation>Current password, or recovery key</translation>
    </message>
    <message>
      <source>Changing the password</source>
      <translation>Changing the password</translation>
    </message>
    <message>
      <source>The recovery key stays the same. Copies saved elsewhere keep the password they had.</source>
      <translation>The recovery key stays the same. Copies saved elsewhere keep the password they had.</translation>
    </message>
    <message>
      <source>Change the password</source>
      <translation>Change the password</translation>
    </message>
    <message>
      <source>Choose a new password</source>
      <translation>Choose a new password</translation>
    </message>
    <message>
      <source>The recovery key opened your data.</source>
      <translation>The recovery key opened your data.</translation>
    </message>
    <message>
      <source>New recovery key</source>
      <translation>New recovery key</translation>
    </message>
    <message>
      <source>The new recovery key is in use.</source>
      <translation>The new recovery key is in use.</translation>
    </message>
    <message>
      <source>Use this key</source>
      <translation>Use this key</translation>
    </message>
    <message>
      <source>The old one will no longer open this data.</source>
      <translation>The old one will no longer open this data.</translation>
    </message>
    <message>
      <source>Decrypting</source>
      <translation>Decrypting</translation>
    </message>
    <message>
      <source>Anyone who copies the data or a backup will then be able to read it.</source>
      <translation>Anyone who copies the data or a backup will then be able to read it.</translation>
    </message>
    <message>
      <source>Remove the password?</source>
      <translation>Remove the password?</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.privacy.unlocking</name>
    <message>
      <source>Unlock Payday Desktop</source>
      <translation>Unlock Payday Desktop</translation>
    </message>
    <message>
      <source>Forgotten it? Type your recovery key instead, then choose a new password.</source>
      <translation>Forgotten it? Type your recovery key instead, then choose a new password.</translation>
    </message>
    <message>
      <source>Unlock</source>
      <translation>Unlock</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.reporting.report</name>
    <message>
      <source>Save as PDF…</source>
      <translation>Save as PDF…</translation>
    </message>
    <message>
      <source>Save for Excel…</source>
      <translation>Save for Excel…</translation>
    </message>
    <message>
      <source>Save as CSV…</source>
      <translation>Save as CSV…</translation>
    </message>
    <message>
      <source>Some letters are missing</source>
      <translation>Some letters are missing</translation>
    </message>
    <message>
      <source>Choose a folder for the payslips</source>
      <translation>Choose a folder for the payslips</translation>
    </message>
    <message>
      <source>Save the report</source>
      <translation>Save the report</translation>
    </message>
    <message>
      <source>Printing</source>
      <translation>Printing</translation>
    </message>
    <message>
      <source>Save one PDF each…</source>
      <translation>Save one PDF each…</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.reporting.statement</name>
    <message>
      <source>Whose statement?</source>
      <translation>Whose statement?</translation>
    </message>
    <message>
      <source>Find a person</source>
      <translation>Find a person</translation>
    </message>
    <message>
      <source>Show it</source>
      <translation>Show it</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.staff.employee</name>
    <message>
      <source>Person and job</source>
      <translation>Person and job</translation>
    </message>
    <message>
      <source>Pay</source>
      <translation>Pay</translation>
    </message>
    <message>
      <source>Contact and bank</source>
      <translation>Contact and bank</translation>
    </message>
    <message>
      <source>Rehire {name}</source>
      <translation>Rehire {name}</translation>
    </message>
    <message>
      <source>Tell IR that they have started</source>
      <translation>Tell IR that they have started</translation>
    </message>
    <message>
      <source>Parts of the record</source>
      <translation>Parts of the record</translation>
    </message>
    <message>
      <source>Save and finish later</source>
      <translation>Save and finish later</translation>
    </message>
    <message>
      <source>{tab} ({n} error)</source>
      <translation>{tab} ({n} error)</translation>
    </message>
    <message>
      <source>{tab} ({n} errors)</source>
      <translation>{tab} ({n} errors)</translation>
    </message>
    <message>
      <source>Nothing to send to IR.</source>
      <translation>Nothing to send to IR.</translation>
    </message>
    <message>
      <source>That is a while ago. If IR knows that they work here, untick the box below.</source>
      <translation>That is a while ago. If IR knows that they work here, untick the box below.</translation>
    </message>
    <message>
      <source>IR would refuse {n} thing, marked above.</source>
      <translation>IR would refuse {n} thing, marked above.</translation>
    </message>
    <message>
      <source>IR would refuse {n} things, marked above.</source>
      <translation>IR would refuse {n} things, marked above.</translation>
    </message>
    <message>
      <source>How do they stand with KiwiSaver? Choose one, or Save again to leave it unanswered.</source>
      <translation>How do they stand with KiwiSaver? Choose one, or Save again to leave it unanswered.</translation>
    </message>
    <message>
      <source>Are they in KiwiSaver? Choose “Already a member” or “Not a member”.</source>
      <translation>Are they in KiwiSaver? Choose “Already a member” or “Not a member”.</translation>
    </message>
    <message>
      <source>Enter a name first.</source>
      <translation>Enter a name first.</translation>
    </message>
    <message>
      <source>{name} is now listed under “Left”.</source>
      <translation>{name} is now listed under “Left”.</translation>
    </message>
    <message>
      <source>Keep these changes?</source>
      <translation>Keep these changes?</translation>
    </message>
    <message>
      <source>They have not been saved yet.</source>
      <translation>They have not been saved yet.</translation>
    </message>
    <message>
      <source>Keep them</source>
      <translation>Keep them</translation>
    </message>
    <message>
      <source>Discard them</source>
      <translation>Discard them</translation>
    </message>
    <message>
      <source>Go back</source>
      <translation>Go back</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.staff.employee_comparison</name>
    <message>
      <source>No differences</source>
      <translation>No differences</translation>
    </message>
    <message>
      <source>IR's list of employees is the same as yours.</source>
      <translation>IR's list of employees is the same as yours.</translation>
    </message>
    <message>
      <source>Comparing with IR</source>
      <translation>Comparing with IR</translation>
    </message>
    <message>
      <source>Differs</source>
      <translation>Differs</translation>
    </message>
    <message>
      <source>Already at IR</source>
      <translation>Already at IR</translation>
    </message>
    <message>
      <source>none</source>
      <translation>none</translation>
    </message>
    <message>
      <source>“Use IR's” adds them to your list.</source>
      <translation>“Use IR's” adds them to your list.</translation>
    </message>
    <message>
      <source>“Keep ours” makes them a starter, to go with the next sending.</source>
      <translation>“Keep ours” makes them a starter, to go with the next sending.</translation>
    </message>
    <message>
      <source>{field}: “{ours}” here, “{theirs}” at IR.</source>
      <translation>{field}: “{ours}” here, “{theirs}” at IR.</translation>
    </message>
    <message>
      <source>IR has them already. Either button stops them going as a starter.</source>
      <translation>IR has them already. Either button stops them going as a starter.</translation>
    </message>
    <message>
      <source>IR's list has no addresses, phones or KiwiSaver details, so those are not compared.</source>
      <translation>IR's list has no addresses, phones or KiwiSaver details, so those are not compared.</translation>
    </message>
    <message>
      <source>Here</source>
      <translation>Here</translation>
    </message>
    <message>
      <source>Use IR's</source>
      <translation>Use IR's</translation>
    </message>
    <message>
      <source>Keep ours</source>
      <translation>Keep ours</translation>
    </message>
    <message>
      <source>Add everyone whom only IR has ({n:,})</source>
      <translation>Add everyone whom only IR has ({n:,})</translation>
    </message>
    <message>
      <source>No differences are left to decide.</source>
      <translation>No differences are left to decide.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.staff.employee_sending</name>
    <message>
      <source>Sent. Finish dates go once the last day has come and the last payday is filed.</source>
      <translation>Sent. Finish dates go once the last day has come and the last payday is filed.</translation>
    </message>
    <message>
      <source>IR is up to date with your employees.</source>
      <translation>IR is up to date with your employees.</translation>
    </message>
    <message>
      <source>Some changes have not reached IR</source>
      <translation>Some changes have not reached IR</translation>
    </message>
    <message>
      <source>Everything else that was ready has been sent.</source>
      <translation>Everything else that was ready has been sent.</translation>
    </message>
    <message>
      <source>What was not sent</source>
      <translation>What was not sent</translation>
    </message>
    <message>
      <source>Review those that need your OK…</source>
      <translation>Review those that need your OK…</translation>
    </message>
    <message>
      <source>What was not sent is kept. Send it later, or save it as a file for myIR.</source>
      <translation>What was not sent is kept. Send it later, or save it as a file for myIR.</translation>
    </message>
    <message>
      <source>Replace what IR holds for {name}?</source>
      <translation>Replace what IR holds for {name}?</translation>
    </message>
    <message>
      <source>Replace what IR holds for these {n} people?</source>
      <translation>Replace what IR holds for these {n} people?</translation>
    </message>
    <message>
      <source>What could be lost</source>
      <translation>What could be lost</translation>
    </message>
    <message>
      <source>Until you agree, the change is kept here and not sent.</source>
      <translation>Until you agree, the change is kept here and not sent.</translation>
    </message>
    <message>
      <source>Replace IR's record</source>
      <translation>Replace IR's record</translation>
    </message>
    <message>
      <source>Not yet</source>
      <translation>Not yet</translation>
    </message>
    <message>
      <source>Open your payroll account, and choose to upload employee details. This file has {n} person.</source>
      <translation>Open your payroll account, and choose to upload employee details. This file has {n} person.</translation>
    </message>
    <message>
      <source>Open your payroll account, and choose to upload employee details. This file has {n} people.</source>
      <translation>Open your payroll account, and choose to upload employee details. This file has {n} people.</translation>
    </message>
    <message>
      <source>These people are left out of the file</source>
      <translation>These people are left out of the file</translation>
    </message>
    <message>
      <source>There is no file to save yet</source>
      <translation>There is no file to save yet</translation>
    </message>
    <message>
      <source>Say so only if myIR accepted the file. These changes are then never sent again.</source>
      <translation>Say so only if myIR accepted the file. These changes are then never sent again.</translation>
    </message>
    <message>
      <source>The changes wait to be sent again. Delete the file, so that nobody uploads it as well.</source>
      <translation>The changes wait to be sent again. Delete the file, so that nobody uploads it as well.</translation>
    </message>
    <message>
      <source>The file was not uploaded?</source>
      <translation>The file was not uploaded?</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.staff.spellings</name>
    <message>
      <source>myIR's file holds only Latin letters. Type each as IR has it, or as in their passport. You are asked only once, and payslips keep the name as it is.</source>
      <translation>myIR's file holds only Latin letters. Type each as IR has it, or as in their passport. You are asked only once, and payslips keep the name as it is.</translation>
    </message>
    <message>
      <source>How is this spelt in Latin letters?</source>
      <translation>How is this spelt in Latin letters?</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.batch_review</name>
    <message>
      <source>Waits for IR</source>
      <translation>Waits for IR</translation>
    </message>
    <message>
      <source>Needs uploading in myIR</source>
      <translation>Needs uploading in myIR</translation>
    </message>
    <message>
      <source>Needs its own review</source>
      <translation>Needs its own review</translation>
    </message>
    <message>
      <source>Review {n} return</source>
      <translation>Review {n} return</translation>
    </message>
    <message>
      <source>Review {n} returns</source>
      <translation>Review {n} returns</translation>
    </message>
    <message>
      <source>This one will be left out. Open it to deal with it by itself.</source>
      <translation>This one will be left out. Open it to deal with it by itself.</translation>
    </message>
    <message>
      <source>Returns to file</source>
      <translation>Returns to file</translation>
    </message>
    <message>
      <source>File {n} return</source>
      <translation>File {n} return</translation>
    </message>
    <message>
      <source>File {n} returns</source>
      <translation>File {n} returns</translation>
    </message>
    <message>
      <source>Put it back</source>
      <translation>Put it back</translation>
    </message>
    <message>
      <source>Leave it out</source>
      <translation>Leave it out</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.comparison</name>
    <message>
      <source>Payday or period end</source>
      <translation>Payday or period end</translation>
    </message>
    <message>
      <source>Nothing more at IR</source>
      <translation>Nothing more at IR</translation>
    </message>
    <message>
      <source>IR holds nothing for {day} that is not in your records.</source>
      <translation>IR holds nothing for {day} that is not in your records.</translation>
    </message>
    <message>
      <source>See a return that was filed in myIR or by other software, and adopt it so that you can amend it here.</source>
      <translation>See a return that was filed in myIR or by other software, and adopt it so that you can amend it here.</translation>
    </message>
    <message>
      <source>Find a return filed elsewhere</source>
      <translation>Find a return filed elsewhere</translation>
    </message>
    <message>
      <source>Ask IR</source>
      <translation>Ask IR</translation>
    </message>
    <message>
      <source>{title} as IR holds it</source>
      <translation>{title} as IR holds it</translation>
    </message>
    <message>
      <source>This return is not in your records.</source>
      <translation>This return is not in your records.</translation>
    </message>
    <message>
      <source>IR's copy differs from your record in {n} place.</source>
      <translation>IR's copy differs from your record in {n} place.</translation>
    </message>
    <message>
      <source>IR's copy differs from your record in {n} places.</source>
      <translation>IR's copy differs from your record in {n} places.</translation>
    </message>
    <message>
      <source>IR's copy is the same as your record.</source>
      <translation>IR's copy is the same as your record.</translation>
    </message>
    <message>
      <source>Submission key {key}</source>
      <translation>Submission key {key}</translation>
    </message>
    <message>
      <source>Adopting IR's copy</source>
      <translation>Adopting IR's copy</translation>
    </message>
    <message>
      <source>Adopt IR's copy</source>
      <translation>Adopt IR's copy</translation>
    </message>
    <message>
      <source>Next return</source>
      <translation>Next return</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.corrections</name>
    <message>
      <source>The right payday</source>
      <translation>The right payday</translation>
    </message>
    <message>
      <source>Making a copy to edit</source>
      <translation>Making a copy to edit</translation>
    </message>
    <message>
      <source>Reverse {title}?</source>
      <translation>Reverse {title}?</translation>
    </message>
    <message>
      <source>Reverse it</source>
      <translation>Reverse it</translation>
    </message>
    <message>
      <source>IR will remove all the pay on this return. To change only some figures, amend it instead.</source>
      <translation>IR will remove all the pay on this return. To change only some figures, amend it instead.</translation>
    </message>
    <message>
      <source>Moving the payday</source>
      <translation>Moving the payday</translation>
    </message>
    <message>
      <source>IR cannot change a return's payday, so the app reverses this one and files the same pay under the right date. If that is interrupted, it carries on after you next sign in.</source>
      <translation>IR cannot change a return's payday, so the app reverses this one and files the same pay under the right date. If that is interrupted, it carries on after you next sign in.</translation>
    </message>
    <message>
      <source>IR cannot change a return's payday, so there are two files to upload: first one that reverses this return, then the same pay under the right date, which you will find in Paydays.</source>
      <translation>IR cannot change a return's payday, so there are two files to upload: first one that reverses this return, then the same pay under the right date, which you will find in Paydays.</translation>
    </message>
    <message>
      <source>Move {title}</source>
      <translation>Move {title}</translation>
    </message>
    <message>
      <source>Reverse and refile</source>
      <translation>Reverse and refile</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.discrepancy</name>
    <message>
      <source>Putting it right</source>
      <translation>Putting it right</translation>
    </message>
    <message>
      <source>IR counts both. This kind of return cannot be reversed, so keep both here and amend one.</source>
      <translation>IR counts both. This kind of return cannot be reversed, so keep both here and amend one.</translation>
    </message>
    <message>
      <source>IR counts both until one is reversed. They differ, so reverse the one that is wrong.</source>
      <translation>IR counts both until one is reversed. They differ, so reverse the one that is wrong.</translation>
    </message>
    <message>
      <source>IR counts both until one is reversed. They say the same, so reverse the later one.</source>
      <translation>IR counts both until one is reversed. They say the same, so reverse the later one.</translation>
    </message>
    <message>
      <source>Earlier</source>
      <translation>Earlier</translation>
    </message>
    <message>
      <source>Reverse the earlier one</source>
      <translation>Reverse the earlier one</translation>
    </message>
    <message>
      <source>Reverse the later one</source>
      <translation>Reverse the later one</translation>
    </message>
    <message>
      <source>Both were paid</source>
      <translation>Both were paid</translation>
    </message>
    <message>
      <source>Keep both</source>
      <translation>Keep both</translation>
    </message>
    <message>
      <source>Not now</source>
      <translation>Not now</translation>
    </message>
    <message>
      <source>It was reversed from elsewhere. Take IR's copy, and file a new return if that was wrong.</source>
      <translation>It was reversed from elsewhere. Take IR's copy, and file a new return if that was wrong.</translation>
    </message>
    <message>
      <source>It was changed in myIR or from another computer, or a correction did not reach IR. Take IR's copy if that is right. Your version stays in the history.</source>
      <translation>It was changed in myIR or from another computer, or a correction did not reach IR. Take IR's copy if that is right. Your version stays in the history.</translation>
    </message>
    <message>
      <source>Take IR's copy</source>
      <translation>Take IR's copy</translation>
    </message>
    <message>
      <source>Amend IR's to match mine</source>
      <translation>Amend IR's to match mine</translation>
    </message>
    <message>
      <source>It was filed in myIR, by other software or from another computer. Take IR's copy so that your totals include it and you can amend it here.</source>
      <translation>It was filed in myIR, by other software or from another computer. Take IR's copy so that your totals include it and you can amend it here.</translation>
    </message>
    <message>
      <source>Leave it out of my records</source>
      <translation>Leave it out of my records</translation>
    </message>
    <message>
      <source>Look for it in myIR first. If it is not there either, make it a draft and file it again.</source>
      <translation>Look for it in myIR first. If it is not there either, make it a draft and file it again.</translation>
    </message>
    <message>
      <source>Leave it as it is</source>
      <translation>Leave it as it is</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.history</name>
    <message>
      <source>History of {title}</source>
      <translation>History of {title}</translation>
    </message>
    <message>
      <source>{when}: {who} answered that this is right. {question}</source>
      <translation>{when}: {who} answered that this is right. {question}</translation>
    </message>
    <message>
      <source>Queries answered</source>
      <translation>Queries answered</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.myir_upload</name>
    <message>
      <source>Preview of the file</source>
      <translation>Preview of the file</translation>
    </message>
    <message>
      <source>myIR takes no macrons or commas, so {n} name is written differently in the file. Your records keep it as it is.</source>
      <translation>myIR takes no macrons or commas, so {n} name is written differently in the file. Your records keep it as it is.</translation>
    </message>
    <message>
      <source>myIR takes no macrons or commas, so {n} names are written differently in the file. Your records keep them as they are.</source>
      <translation>myIR takes no macrons or commas, so {n} names are written differently in the file. Your records keep them as they are.</translation>
    </message>
    <message>
      <source>Names written differently</source>
      <translation>Names written differently</translation>
    </message>
    <message>
      <source>In your records</source>
      <translation>In your records</translation>
    </message>
    <message>
      <source>In the file</source>
      <translation>In the file</translation>
    </message>
    <message>
      <source>Save the file for myIR</source>
      <translation>Save the file for myIR</translation>
    </message>
    <message>
      <source>Export {title} for myIR</source>
      <translation>Export {title} for myIR</translation>
    </message>
    <message>
      <source>Export the correction of {title} for myIR</source>
      <translation>Export the correction of {title} for myIR</translation>
    </message>
    <message>
      <source>Export the reversal of {title} for myIR</source>
      <translation>Export the reversal of {title} for myIR</translation>
    </message>
    <message>
      <source>It is already in myIR…</source>
      <translation>It is already in myIR…</translation>
    </message>
    <message>
      <source>I have looked in myIR, and this still needs filing</source>
      <translation>I have looked in myIR, and this still needs filing</translation>
    </message>
    <message>
      <source>Open your {account} account, and choose the month.</source>
      <translation>Open your {account} account, and choose the month.</translation>
    </message>
    <message>
      <source>Open your payroll account, and choose to upload employment information for {title}.</source>
      <translation>Open your payroll account, and choose to upload employment information for {title}.</translation>
    </message>
    <message>
      <source>This file holds only the lines of {title} that have changed.</source>
      <translation>This file holds only the lines of {title} that have changed.</translation>
    </message>
    <message>
      <source>This file takes every line of {title} back.</source>
      <translation>This file takes every line of {title} back.</translation>
    </message>
    <message>
      <source>Open your payroll account, and choose to upload an amendment, not a new return.</source>
      <translation>Open your payroll account, and choose to upload an amendment, not a new return.</translation>
    </message>
    <message>
      <source>Now upload the file in myIR</source>
      <translation>Now upload the file in myIR</translation>
    </message>
    <message>
      <source>Log in to myIR.</source>
      <translation>Log in to myIR.</translation>
    </message>
    <message>
      <source>Upload {name}, which is in {folder}</source>
      <translation>Upload {name}, which is in {folder}</translation>
    </message>
    <message>
      <source>Wait until myIR says that it has accepted the file. IR does not have it until then.</source>
      <translation>Wait until myIR says that it has accepted the file. IR does not have it until then.</translation>
    </message>
    <message>
      <source>Copy the file's location</source>
      <translation>Copy the file's location</translation>
    </message>
    <message>
      <source>Look inside the file…</source>
      <translation>Look inside the file…</translation>
    </message>
    <message>
      <source>myIR accepted it</source>
      <translation>myIR accepted it</translation>
    </message>
    <message>
      <source>The wrong payday is reversed. Now export this one.</source>
      <translation>The wrong payday is reversed. Now export this one.</translation>
    </message>
    <message>
      <source>Say so only if myIR accepted the file. After this, amend the return to change it. If myIR refuses it later, choose “myIR refused it” under More.</source>
      <translation>Say so only if myIR accepted the file. After this, amend the return to change it. If myIR refuses it later, choose “myIR refused it” under More.</translation>
    </message>
    <message>
      <source>It becomes a draft again, to mend and export afresh. Delete the exported file, so that nobody uploads it as well.</source>
      <translation>It becomes a draft again, to mend and export afresh. Delete the exported file, so that nobody uploads it as well.</translation>
    </message>
    <message>
      <source>Was the file refused, or not uploaded?</source>
      <translation>Was the file refused, or not uploaded?</translation>
    </message>
    <message>
      <source>myIR shows</source>
      <translation>myIR shows</translation>
    </message>
    <message>
      <source>Look for {title} in myIR, which can take a day to show a return. A wrong answer here can file it twice or not at all.</source>
      <translation>Look for {title} in myIR, which can take a day to show a return. A wrong answer here can file it twice or not at all.</translation>
    </message>
    <message>
      <source>Record what myIR shows</source>
      <translation>Record what myIR shows</translation>
    </message>
    <message>
      <source>Record it</source>
      <translation>Record it</translation>
    </message>
    <message>
      <source>{title} is recorded as uploaded. If myIR refused that file, it becomes a draft again, to mend and export afresh. Delete the old file, so that nobody uploads it as well.</source>
      <translation>{title} is recorded as uploaded. If myIR refused that file, it becomes a draft again, to mend and export afresh. Delete the old file, so that nobody uploads it as well.</translation>
    </message>
    <message>
      <source>Did myIR refuse the file?</source>
      <translation>Did myIR refuse the file?</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.results</name>
    <message>
      <source>Queued. It goes once you are signed in and IR is ready, even if you close the app first.</source>
      <translation>Queued. It goes once you are signed in and IR is ready, even if you close the app first.</translation>
    </message>
    <message>
      <source>IR has the correction of {title}.</source>
      <translation>IR has the correction of {title}.</translation>
    </message>
    <message>
      <source>IR has the reversal of {title}.</source>
      <translation>IR has the reversal of {title}.</translation>
    </message>
    <message>
      <source>IR has {title}.</source>
      <translation>IR has {title}.</translation>
    </message>
    <message>
      <source>Print or save the receipt…</source>
      <translation>Print or save the receipt…</translation>
    </message>
    <message>
      <source>IR has not said whether it has this</source>
      <translation>IR has not said whether it has this</translation>
    </message>
    <message>
      <source>Send it again now for a definite answer. Within the hour, IR recognises the very same return and will not take it twice. Do not file it another way.</source>
      <translation>Send it again now for a definite answer. Within the hour, IR recognises the very same return and will not take it twice. Do not file it another way.</translation>
    </message>
    <message>
      <source>Do not file it another way. It is locked until IR shows it, a day passes with no sign of it, or you record what myIR shows.</source>
      <translation>Do not file it another way. It is locked until IR shows it, a day passes with no sign of it, or you record what myIR shows.</translation>
    </message>
    <message>
      <source>IR does not have this yet. It will go by itself while the app is open and you are signed in.</source>
      <translation>IR does not have this yet. It will go by itself while the app is open and you are signed in.</translation>
    </message>
    <message>
      <source>IR could not be reached</source>
      <translation>IR could not be reached</translation>
    </message>
    <message>
      <source>IR does not have this, and has not refused it. Nothing is lost.</source>
      <translation>IR does not have this, and has not refused it. Nothing is lost.</translation>
    </message>
    <message>
      <source>Not filed</source>
      <translation>Not filed</translation>
    </message>
    <message>
      <source>Nothing was sent, and nothing is lost.</source>
      <translation>Nothing was sent, and nothing is lost.</translation>
    </message>
    <message>
      <source>Review it</source>
      <translation>Review it</translation>
    </message>
    <message>
      <source>Try again</source>
      <translation>Try again</translation>
    </message>
    <message>
      <source>IR refused this</source>
      <translation>IR refused this</translation>
    </message>
    <message>
      <source>IR does not have it. Mend what it names, then file again.</source>
      <translation>IR does not have it. Mend what it names, then file again.</translation>
    </message>
    <message>
      <source>They were paid twice: file it too</source>
      <translation>They were paid twice: file it too</translation>
    </message>
    <message>
      <source>It is not in myIR: file it</source>
      <translation>It is not in myIR: file it</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Results</translation>
    </message>
    <message>
      <source>{filed} of {n} return filed</source>
      <translation>{filed} of {n} return filed</translation>
    </message>
    <message>
      <source>{filed} of {n} returns filed</source>
      <translation>{filed} of {n} returns filed</translation>
    </message>
    <message>
      <source>Double-click a return to open it.</source>
      <translation>Double-click a return to open it.</translation>
    </message>
    <message>
      <source>File the rest when I'm back online</source>
      <translation>File the rest when I'm back online</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.review</name>
    <message>
      <source>{names} and {n} more</source>
      <translation>{names} and {n} more</translation>
    </message>
    <message>
      <source>Gross is {amount} more than on {day}.</source>
      <translation>Gross is {amount} more than on {day}.</translation>
    </message>
    <message>
      <source>Gross is {amount} less than on {day}.</source>
      <translation>Gross is {amount} less than on {day}.</translation>
    </message>
    <message>
      <source>Gross is the same as on {day}.</source>
      <translation>Gross is the same as on {day}.</translation>
    </message>
    <message>
      <source>Not on that payday: {names}.</source>
      <translation>Not on that payday: {names}.</translation>
    </message>
    <message>
      <source>Not paid this time: {names}.</source>
      <translation>Not paid this time: {names}.</translation>
    </message>
    <message>
      <source>The people are the same.</source>
      <translation>The people are the same.</translation>
    </message>
    <message>
      <source>Review the correction of {title}</source>
      <translation>Review the correction of {title}</translation>
    </message>
    <message>
      <source>Review {title}</source>
      <translation>Review {title}</translation>
    </message>
    <message>
      <source>This takes {n} person off the return at IR: {names}.</source>
      <translation>This takes {n} person off the return at IR: {names}.</translation>
    </message>
    <message>
      <source>This takes {n} people off the return at IR: {names}.</source>
      <translation>This takes {n} people off the return at IR: {names}.</translation>
    </message>
    <message>
      <source>As filed</source>
      <translation>As filed</translation>
    </message>
    <message>
      <source>Corrected</source>
      <translation>Corrected</translation>
    </message>
    <message>
      <source>Net pay to staff</source>
      <translation>Net pay to staff</translation>
    </message>
    <message>
      <source>Mend {n} error before filing:</source>
      <translation>Mend {n} error before filing:</translation>
    </message>
    <message>
      <source>Mend {n} errors before filing:</source>
      <translation>Mend {n} errors before filing:</translation>
    </message>
    <message>
      <source>{n} warning, which does not stop you filing:</source>
      <translation>{n} warning, which does not stop you filing:</translation>
    </message>
    <message>
      <source>{n} warnings, which do not stop you filing:</source>
      <translation>{n} warnings, which do not stop you filing:</translation>
    </message>
    <message>
      <source>IR is not told of untaxed items, so nothing is sent. This changes what staff are owed.</source>
      <translation>IR is not told of untaxed items, so nothing is sent. This changes what staff are owed.</translation>
    </message>
    <message>
      <source>This file does not carry starters, changes or leavers. Export those under Employees.</source>
      <translation>This file does not carry starters, changes or leavers. Export those under Employees.</translation>
    </message>
    <message>
      <source>Go to the errors</source>
      <translation>Go to the errors</translation>
    </message>
    <message>
      <source>Save the correction</source>
      <translation>Save the correction</translation>
    </message>
    <message>
      <source>File now</source>
      <translation>File now</translation>
    </message>
    <message>
      <source>Saving the correction</source>
      <translation>Saving the correction</translation>
    </message>
    <message>
      <source>The correction is saved. Nothing was sent to IR.</source>
      <translation>The correction is saved. Nothing was sent to IR.</translation>
    </message>
  </context>
  <context>
    <name>ui.employee_commands</name>
    <message>
      <source>IR will be told that this record should never have been made.</source>
      <translation>IR will be told that this record should never have been made.</translation>
    </message>
    <message>
      <source>The new job is taken back, and they stay on the list as having left.</source>
      <translation>The new job is taken back, and they stay on the list as having left.</translation>
    </message>
    <message>
      <source>They are taken off this list, with their usual pay. Their paydays stay, and IR is told nothing.</source>
      <translation>They are taken off this list, with their usual pay. Their paydays stay, and IR is told nothing.</translation>
    </message>
    <message>
      <source>Was {name} added by mistake?</source>
      <translation>Was {name} added by mistake?</translation>
    </message>
    <message>
      <source>If they worked here and have left, give them a finish date instead.</source>
      <translation>If they worked here and have left, give them a finish date instead.</translation>
    </message>
    <message>
      <source>Does IR already have this?</source>
      <translation>Does IR already have this?</translation>
    </message>
    <message>
      <source>Say so only if myIR shows {name} as they are here. Nothing waiting is then sent.</source>
      <translation>Say so only if myIR shows {name} as they are here. Nothing waiting is then sent.</translation>
    </message>
    <message>
      <source>Keep them after all</source>
      <translation>Keep them after all</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Open…</translation>
    </message>
    <message>
      <source>Opt out of KiwiSaver…</source>
      <translation>Opt out of KiwiSaver…</translation>
    </message>
    <message>
      <source>Rehire…</source>
      <translation>Rehire…</translation>
    </message>
    <message>
      <source>They are leaving…</source>
      <translation>They are leaving…</translation>
    </message>
    <message>
      <source>What was sent…</source>
      <translation>What was sent…</translation>
    </message>
    <message>
      <source>IR already has this…</source>
      <translation>IR already has this…</translation>
    </message>
    <message>
      <source>Added by mistake…</source>
      <translation>Added by mistake…</translation>
    </message>
    <message>
      <source>No, tell IR…</source>
      <translation>No, tell IR…</translation>
    </message>
    <message>
      <source>Yes, IR has them</source>
      <translation>Yes, IR has them</translation>
    </message>
    <message>
      <source>Put it right…</source>
      <translation>Put it right…</translation>
    </message>
    <message>
      <source>Review…</source>
      <translation>Review…</translation>
    </message>
    <message>
      <source>Save a blank list to fill in…</source>
      <translation>Save a blank list to fill in…</translation>
    </message>
    <message>
      <source>Refused or not uploaded</source>
      <translation>Refused or not uploaded</translation>
    </message>
    <message>
      <source>Save it again…</source>
      <translation>Save it again…</translation>
    </message>
  </context>
  <context>
    <name>ui.menus</name>
    <message>
      <source>&amp;File</source>
      <translation>&amp;File</translation>
    </message>
    <message>
      <source>&amp;New payday…</source>
      <translation>&amp;New payday…</translation>
    </message>
    <message>
      <source>&amp;Import a pay file…</source>
      <translation>&amp;Import a pay file…</translation>
    </message>
    <message>
      <source>Save a blank &amp;pay spreadsheet…</source>
      <translation>Save a blank &amp;pay spreadsheet…</translation>
    </message>
    <message>
      <source>Pay c&amp;ycle…</source>
      <translation>Pay c&amp;ycle…</translation>
    </message>
    <message>
      <source>&amp;Opening balances…</source>
      <translation>&amp;Opening balances…</translation>
    </message>
    <message>
      <source>Import paydays already &amp;filed…</source>
      <translation>Import paydays already &amp;filed…</translation>
    </message>
    <message>
      <source>&amp;Add an employer…</source>
      <translation>&amp;Add an employer…</translation>
    </message>
    <message>
      <source>&amp;Hand this employer over…</source>
      <translation>&amp;Hand this employer over…</translation>
    </message>
    <message>
      <source>&amp;Take an employer over…</source>
      <translation>&amp;Take an employer over…</translation>
    </message>
    <message>
      <source>&amp;Back up and restore…</source>
      <translation>&amp;Back up and restore…</translation>
    </message>
    <message>
      <source>&amp;Settings</source>
      <translation>&amp;Settings</translation>
    </message>
    <message>
      <source>&amp;Close window</source>
      <translation>&amp;Close window</translation>
    </message>
    <message>
      <source>E&amp;xit</source>
      <translation>E&amp;xit</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Edit</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Undo</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>&amp;Redo</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>Cu&amp;t</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>&amp;Copy</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>&amp;Paste</translation>
    </message>
    <message>
      <source>Fill &amp;down</source>
      <translation>Fill &amp;down</translation>
    </message>
    <message>
      <source>Select &amp;all</source>
      <translation>Select &amp;all</translation>
    </message>
    <message>
      <source>&amp;Find</source>
      <translation>&amp;Find</translation>
    </message>
    <message>
      <source>&amp;Go</source>
      <translation>&amp;Go</translation>
    </message>
    <message>
      <source>Switch &amp;employer…</source>
      <translation>Switch &amp;employer…</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Help</translation>
    </message>
    <message>
      <source>&amp;Guide</source>
      <translation>&amp;Guide</translation>
    </message>
    <message>
      <source>&amp;Keyboard shortcuts</source>
      <translation>&amp;Keyboard shortcuts</translation>
    </message>
    <message>
      <source>Save &amp;diagnostics…</source>
      <translation>Save &amp;diagnostics…</translation>
    </message>
    <message>
      <source>&amp;About Payday Desktop</source>
      <translation>&amp;About Payday Desktop</translation>
    </message>
  </context>
  <context>
    <name>ui.models.cells</name>
    <message>
      <source>Typed in place of the calculated figure. Clear the cell to calculate it again.</source>
      <translation>Typed in place of the calculated figure. Clear the cell to calculate it again.</translation>
    </message>
  </context>
  <context>
    <name>ui.models.grid</name>
    <message>
      <source>They are left off the return until they have pay.</source>
      <translation>They are left off the return until they have pay.</translation>
    </message>
  </context>
  <context>
    <name>ui.models.items</name>
    <message>
      <source>Type here to add an item</source>
      <translation>Type here to add an item</translation>
    </message>
  </context>
  <context>
    <name>ui.models.return_columns</name>
    <message>
      <source>No date</source>
      <translation>No date</translation>
    </message>
  </context>
  <context>
    <name>ui.models.staff</name>
    <message>
      <source>Has errors</source>
      <translation>Has errors</translation>
    </message>
    <message>
      <source>Needs your OK</source>
      <translation>Needs your OK</translation>
    </message>
    <message>
      <source>IR's reply did not arrive. Send to IR finds out what happened before anything more goes.</source>
      <translation>IR's reply did not arrive. Send to IR finds out what happened before anything more goes.</translation>
    </message>
    <message>
      <source>Their changes are in a file saved for myIR.</source>
      <translation>Their changes are in a file saved for myIR.</translation>
    </message>
    <message>
      <source>From a pay file, they seem to have just started. Does IR have their details yet?</source>
      <translation>From a pay file, they seem to have just started. Does IR have their details yet?</translation>
    </message>
    <message>
      <source>Listed as existing staff, so IR is not told of a start. If they are new, open them.</source>
      <translation>Listed as existing staff, so IR is not told of a start. If they are new, open them.</translation>
    </message>
    <message>
      <source>IR is told that they have left from {day}, once their last payday is filed.</source>
      <translation>IR is told that they have left from {day}, once their last payday is filed.</translation>
    </message>
    <message>
      <source>Member</source>
      <translation>Member</translation>
    </message>
    <message>
      <source>Opted out</source>
      <translation>Opted out</translation>
    </message>
    <message>
      <source>Casual</source>
      <translation>Casual</translation>
    </message>
    <message>
      <source>{pay} a year</source>
      <translation>{pay} a year</translation>
    </message>
    <message>
      <source>{pay} an hour</source>
      <translation>{pay} an hour</translation>
    </message>
    <message>
      <source>Pay rate</source>
      <translation>Pay rate</translation>
    </message>
  </context>
  <context>
    <name>ui.return_commands</name>
    <message>
      <source>Review and export</source>
      <translation>Review and export</translation>
    </message>
    <message>
      <source>Remove this payday…</source>
      <translation>Remove this payday…</translation>
    </message>
    <message>
      <source>Wrong payday…</source>
      <translation>Wrong payday…</translation>
    </message>
    <message>
      <source>Reverse…</source>
      <translation>Reverse…</translation>
    </message>
    <message>
      <source>Take out of the queue</source>
      <translation>Take out of the queue</translation>
    </message>
    <message>
      <source>Discard this correction…</source>
      <translation>Discard this correction…</translation>
    </message>
    <message>
      <source>Delete this draft…</source>
      <translation>Delete this draft…</translation>
    </message>
    <message>
      <source>Ask IR about this period</source>
      <translation>Ask IR about this period</translation>
    </message>
    <message>
      <source>Split…</source>
      <translation>Split…</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Open</translation>
    </message>
    <message>
      <source>{title} will no longer count in any total here. Nothing changes at IR.</source>
      <translation>{title} will no longer count in any total here. Nothing changes at IR.</translation>
    </message>
    <message>
      <source>Deleting</source>
      <translation>Deleting</translation>
    </message>
    <message>
      <source>Remove this payday?</source>
      <translation>Remove this payday?</translation>
    </message>
    <message>
      <source>The return stays as IR has it.</source>
      <translation>The return stays as IR has it.</translation>
    </message>
    <message>
      <source>Discard this correction?</source>
      <translation>Discard this correction?</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Discard</translation>
    </message>
    <message>
      <source>IR may already have {title}. Check with IR before entering it again.</source>
      <translation>IR may already have {title}. Check with IR before entering it again.</translation>
    </message>
    <message>
      <source>{title} has not been filed. Deleting it cannot be undone.</source>
      <translation>{title} has not been filed. Deleting it cannot be undone.</translation>
    </message>
    <message>
      <source>If the wrong payday has not been reversed yet, it stays as IR has it.</source>
      <translation>If the wrong payday has not been reversed yet, it stays as IR has it.</translation>
    </message>
    <message>
      <source>Delete this draft?</source>
      <translation>Delete this draft?</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Delete</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.clients</name>
    <message>
      <source>Not looked up</source>
      <translation>Not looked up</translation>
    </message>
    <message>
      <source>Mail and refunds</source>
      <translation>Mail and refunds</translation>
    </message>
    <message>
      <source>Client</source>
      <translation>Client</translation>
    </message>
    <message>
      <source>Not named</source>
      <translation>Not named</translation>
    </message>
    <message>
      <source>Comes to us</source>
      <translation>Comes to us</translation>
    </message>
    <message>
      <source>Whose clients</source>
      <translation>Whose clients</translation>
    </message>
    <message>
      <source>Find a client</source>
      <translation>Find a client</translation>
    </message>
    <message>
      <source>Link a client…</source>
      <translation>Link a client…</translation>
    </message>
    <message>
      <source>Fetch from IR</source>
      <translation>Fetch from IR</translation>
    </message>
    <message>
      <source>Certificate…</source>
      <translation>Certificate…</translation>
    </message>
    <message>
      <source>No client lists yet</source>
      <translation>No client lists yet</translation>
    </message>
    <message>
      <source>Sign in with your own business's myIR logon to fetch them. New lists are made in myIR.</source>
      <translation>Sign in with your own business's myIR logon to fetch them. New lists are made in myIR.</translation>
    </message>
    <message>
      <source>No clients yet</source>
      <translation>No clients yet</translation>
    </message>
    <message>
      <source>Link a client once you hold their signed authority to act.</source>
      <translation>Link a client once you hold their signed authority to act.</translation>
    </message>
    <message>
      <source>No clients match</source>
      <translation>No clients match</translation>
    </message>
    <message>
      <source>Change the search or the filters above.</source>
      <translation>Change the search or the filters above.</translation>
    </message>
    <message>
      <source>All lists</source>
      <translation>All lists</translation>
    </message>
    <message>
      <source>All accounts</source>
      <translation>All accounts</translation>
    </message>
    <message>
      <source>Add {n} as an employer</source>
      <translation>Add {n} as an employer</translation>
    </message>
    <message>
      <source>Add all {n} as employers</source>
      <translation>Add all {n} as employers</translation>
    </message>
    <message>
      <source>Ask IR what happened</source>
      <translation>Ask IR what happened</translation>
    </message>
    <message>
      <source>Link again…</source>
      <translation>Link again…</translation>
    </message>
    <message>
      <source>Check for approval</source>
      <translation>Check for approval</translation>
    </message>
    <message>
      <source>Show their paydays</source>
      <translation>Show their paydays</translation>
    </message>
    <message>
      <source>Add as employer</source>
      <translation>Add as employer</translation>
    </message>
    <message>
      <source>Link another account…</source>
      <translation>Link another account…</translation>
    </message>
    <message>
      <source>Withdraw the request…</source>
      <translation>Withdraw the request…</translation>
    </message>
    <message>
      <source>Delink…</source>
      <translation>Delink…</translation>
    </message>
    <message>
      <source>The client lists are as IR shows them now.</source>
      <translation>The client lists are as IR shows them now.</translation>
    </message>
    <message>
      <source>{n} client is set up as an employer.</source>
      <translation>{n} client is set up as an employer.</translation>
    </message>
    <message>
      <source>{n} clients are set up as employers.</source>
      <translation>{n} clients are set up as employers.</translation>
    </message>
    <message>
      <source>Adding employers</source>
      <translation>Adding employers</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.editor</name>
    <message>
      <source>Details…</source>
      <translation>Details…</translation>
    </message>
    <message>
      <source>Overdue: it was due {day}</source>
      <translation>Overdue: it was due {day}</translation>
    </message>
    <message>
      <source>IR has not said whether it has this, so it is locked and will not be sent twice.</source>
      <translation>IR has not said whether it has this, so it is locked and will not be sent twice.</translation>
    </message>
    <message>
      <source>IR does not have this until you file it in myIR.</source>
      <translation>IR does not have this until you file it in myIR.</translation>
    </message>
    <message>
      <source>IR does not have this until you upload the file in myIR.</source>
      <translation>IR does not have this until you upload the file in myIR.</translation>
    </message>
    <message>
      <source>Queued: it goes as soon as you are signed in and IR is ready. An edit takes it out of the queue.</source>
      <translation>Queued: it goes as soon as you are signed in and IR is ready. An edit takes it out of the queue.</translation>
    </message>
    <message>
      <source>Remove every line</source>
      <translation>Remove every line</translation>
    </message>
    <message>
      <source>A nil return has no lines.</source>
      <translation>A nil return has no lines.</translation>
    </message>
    <message>
      <source>IR refused this and does not have it. {why}</source>
      <translation>IR refused this and does not have it. {why}</translation>
    </message>
    <message>
      <source>This was reversed, so IR holds no pay under it.</source>
      <translation>This was reversed, so IR holds no pay under it.</translation>
    </message>
    <message>
      <source>This reversal has not been sent. IR still has the return.</source>
      <translation>This reversal has not been sent. IR still has the return.</translation>
    </message>
    <message>
      <source>You are editing a copy. IR's return changes only when you review and send it.</source>
      <translation>You are editing a copy. IR's return changes only when you review and send it.</translation>
    </message>
    <message>
      <source>Import a corrected file…</source>
      <translation>Import a corrected file…</translation>
    </message>
    <message>
      <source>Details of {title}</source>
      <translation>Details of {title}</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.employees</name>
    <message>
      <source>Working here</source>
      <translation>Working here</translation>
    </message>
    <message>
      <source>IR not up to date</source>
      <translation>IR not up to date</translation>
    </message>
    <message>
      <source>Left</source>
      <translation>Left</translation>
    </message>
    <message>
      <source>Everyone</source>
      <translation>Everyone</translation>
    </message>
    <message>
      <source>Search by name or IRD number</source>
      <translation>Search by name or IRD number</translation>
    </message>
    <message>
      <source>Who to show</source>
      <translation>Who to show</translation>
    </message>
    <message>
      <source>This employee</source>
      <translation>This employee</translation>
    </message>
    <message>
      <source>Load from IR</source>
      <translation>Load from IR</translation>
    </message>
    <message>
      <source>No employees yet</source>
      <translation>No employees yet</translation>
    </message>
    <message>
      <source>Add each person with their usual pay, or bring in a list that you already have.</source>
      <translation>Add each person with their usual pay, or bring in a list that you already have.</translation>
    </message>
    <message>
      <source>Nobody to show</source>
      <translation>Nobody to show</translation>
    </message>
    <message>
      <source>Nobody in this view fits.</source>
      <translation>Nobody in this view fits.</translation>
    </message>
    <message>
      <source>Look among everyone</source>
      <translation>Look among everyone</translation>
    </message>
    <message>
      <source>Add employee…</source>
      <translation>Add employee…</translation>
    </message>
    <message>
      <source>{n} person</source>
      <translation>{n} person</translation>
    </message>
    <message>
      <source>{n} people</source>
      <translation>{n} people</translation>
    </message>
    <message>
      <source>Send {n:,} to IR</source>
      <translation>Send {n:,} to IR</translation>
    </message>
    <message>
      <source>Tell IR about {n} employee…</source>
      <translation>Tell IR about {n} employee…</translation>
    </message>
    <message>
      <source>Tell IR about {n} employees…</source>
      <translation>Tell IR about {n} employees…</translation>
    </message>
    <message>
      <source>The changes for {n} employee are in a file for myIR. IR has them only once you upload it.</source>
      <translation>The changes for {n} employee are in a file for myIR. IR has them only once you upload it.</translation>
    </message>
    <message>
      <source>The changes for {n} employees are in a file for myIR. IR has them only once you upload it.</source>
      <translation>The changes for {n} employees are in a file for myIR. IR has them only once you upload it.</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.history</name>
    <message>
      <source>Everything you send to IR or export is kept here, with who, when, and IR's exact reply.</source>
      <translation>Everything you send to IR or export is kept here, with who, when, and IR's exact reply.</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.notices</name>
    <message>
      <source>Applying it stops your contributions. To go on paying them, mark it as done.</source>
      <translation>Applying it stops your contributions. To go on paying them, mark it as done.</translation>
    </message>
    <message>
      <source>Applying it sets their rate. If that payday was filed wrongly, amend it too.</source>
      <translation>Applying it sets their rate. If that payday was filed wrongly, amend it too.</translation>
    </message>
    <message>
      <source>It applies to paydays from its date. Any already drafted will offer to be brought up to date.</source>
      <translation>It applies to paydays from its date. Any already drafted will offer to be brought up to date.</translation>
    </message>
    <message>
      <source>What IR asks</source>
      <translation>What IR asks</translation>
    </message>
    <message>
      <source>Apply this change</source>
      <translation>Apply this change</translation>
    </message>
    <message>
      <source>Mark as new</source>
      <translation>Mark as new</translation>
    </message>
    <message>
      <source>No notices</source>
      <translation>No notices</translation>
    </message>
    <message>
      <source>IR sends one when someone's tax code, KiwiSaver, student loan or child support must change.</source>
      <translation>IR sends one when someone's tax code, KiwiSaver, student loan or child support must change.</translation>
    </message>
    <message>
      <source>Your notices are in myIR</source>
      <translation>Your notices are in myIR</translation>
    </message>
    <message>
      <source>They cannot be fetched without gateway credentials. When IR writes to change someone's tax code or deductions, make the change under Employees.</source>
      <translation>They cannot be fetched without gateway credentials. When IR writes to change someone's tax code or deductions, make the change under Employees.</translation>
    </message>
    <message>
      <source>Check for notices</source>
      <translation>Check for notices</translation>
    </message>
    <message>
      <source>{n} new notice</source>
      <translation>{n} new notice</translation>
    </message>
    <message>
      <source>{n} new notices</source>
      <translation>{n} new notices</translation>
    </message>
    <message>
      <source>No new notices</source>
      <translation>No new notices</translation>
    </message>
    <message>
      <source>Applied for {name}.</source>
      <translation>Applied for {name}.</translation>
    </message>
    <message>
      <source>Last checked {when}</source>
      <translation>Last checked {when}</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.other_returns</name>
    <message>
      <source>Check what is due</source>
      <translation>Check what is due</translation>
    </message>
    <message>
      <source>Import investment income…</source>
      <translation>Import investment income…</translation>
    </message>
    <message>
      <source>New return…</source>
      <translation>New return…</translation>
    </message>
    <message>
      <source>IR is waiting for</source>
      <translation>IR is waiting for</translation>
    </message>
    <message>
      <source>Start it</source>
      <translation>Start it</translation>
    </message>
    <message>
      <source>Drafts and filed</source>
      <translation>Drafts and filed</translation>
    </message>
    <message>
      <source>No other returns yet</source>
      <translation>No other returns yet</translation>
    </message>
    <message>
      <source>Start a GST return, an AIM statement or an investment income return here. If you only do payroll, you will not need this screen.</source>
      <translation>Start a GST return, an AIM statement or an investment income return here. If you only do payroll, you will not need this screen.</translation>
    </message>
    <message>
      <source>One file at a time</source>
      <translation>One file at a time</translation>
    </message>
    <message>
      <source>Drop one file of investment income at a time.</source>
      <translation>Drop one file of investment income at a time.</translation>
    </message>
    <message>
      <source>IR did not say what is due for:</source>
      <translation>IR did not say what is due for:</translation>
    </message>
    <message>
      <source>What IR said</source>
      <translation>What IR said</translation>
    </message>
    <message>
      <source>IR is waiting for {n} return.</source>
      <translation>IR is waiting for {n} return.</translation>
    </message>
    <message>
      <source>IR is waiting for {n} returns.</source>
      <translation>IR is waiting for {n} returns.</translation>
    </message>
    <message>
      <source>{n} is started here.</source>
      <translation>{n} is started here.</translation>
    </message>
    <message>
      <source>{n} are started here.</source>
      <translation>{n} are started here.</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.paydays</name>
    <message>
      <source>This payday</source>
      <translation>This payday</translation>
    </message>
    <message>
      <source>No paydays yet</source>
      <translation>No paydays yet</translation>
    </message>
    <message>
      <source>Start a new payday, or import one from a spreadsheet or your payroll system. You can also drop the file here.</source>
      <translation>Start a new payday, or import one from a spreadsheet or your payroll system. You can also drop the file here.</translation>
    </message>
    <message>
      <source>Save a blank spreadsheet to fill in…</source>
      <translation>Save a blank spreadsheet to fill in…</translation>
    </message>
    <message>
      <source>Review and file {n} payday</source>
      <translation>Review and file {n} payday</translation>
    </message>
    <message>
      <source>Review and file {n} paydays</source>
      <translation>Review and file {n} paydays</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.reports</name>
    <message>
      <source>By month</source>
      <translation>By month</translation>
    </message>
    <message>
      <source>Payslips and receipts</source>
      <translation>Payslips and receipts</translation>
    </message>
    <message>
      <source>Statement of earnings…</source>
      <translation>Statement of earnings…</translation>
    </message>
    <message>
      <source>Adding up…</source>
      <translation>Adding up…</translation>
    </message>
    <message>
      <source>File a payday and its figures appear here, or choose another tax year.</source>
      <translation>File a payday and its figures appear here, or choose another tax year.</translation>
    </message>
    <message>
      <source>Start one from Today, or choose another tax year.</source>
      <translation>Start one from Today, or choose another tax year.</translation>
    </message>
    <message>
      <source>No paydays in this tax year</source>
      <translation>No paydays in this tax year</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.returns</name>
    <message>
      <source>myIR upload</source>
      <translation>myIR upload</translation>
    </message>
    <message>
      <source>Earlier system</source>
      <translation>Earlier system</translation>
    </message>
    <message>
      <source>Corrected here</source>
      <translation>Corrected here</translation>
    </message>
    <message>
      <source>Copied from IR</source>
      <translation>Copied from IR</translation>
    </message>
    <message>
      <source>How</source>
      <translation>How</translation>
    </message>
    <message>
      <source>Find a return filed elsewhere…</source>
      <translation>Find a return filed elsewhere…</translation>
    </message>
    <message>
      <source>Refresh statuses</source>
      <translation>Refresh statuses</translation>
    </message>
    <message>
      <source>Nothing has been filed yet</source>
      <translation>Nothing has been filed yet</translation>
    </message>
    <message>
      <source>A payday appears here, with IR's status, once it is filed or exported.</source>
      <translation>A payday appears here, with IR's status, once it is filed or exported.</translation>
    </message>
    <message>
      <source>Go to Paydays</source>
      <translation>Go to Paydays</translation>
    </message>
    <message>
      <source>Some statuses could not be fetched</source>
      <translation>Some statuses could not be fetched</translation>
    </message>
    <message>
      <source>Statuses are up to date.</source>
      <translation>Statuses are up to date.</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.settings</name>
    <message>
      <source>Privacy</source>
      <translation>Privacy</translation>
    </message>
    <message>
      <source>Remove…</source>
      <translation>Remove…</translation>
    </message>
    <message>
      <source>Add the sample employer</source>
      <translation>Add the sample employer</translation>
    </message>
    <message>
      <source>Edit details…</source>
      <translation>Edit details…</translation>
    </message>
    <message>
      <source>Pay cycle…</source>
      <translation>Pay cycle…</translation>
    </message>
    <message>
      <source>Opening balances…</source>
      <translation>Opening balances…</translation>
    </message>
    <message>
      <source>Sending straight to IR</source>
      <translation>Sending straight to IR</translation>
    </message>
    <message>
      <source>Your data is in {folder}</source>
      <translation>Your data is in {folder}</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Data</translation>
    </message>
    <message>
      <source>Back up and restore…</source>
      <translation>Back up and restore…</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Language</translation>
    </message>
    <message>
      <source>A change shows when the app is next opened. Te reo Māori is model-translated and has not been reviewed by a speaker.</source>
      <translation>A change shows when the app is next opened. Te reo Māori is model-translated and has not been reviewed by a speaker.</translation>
    </message>
    <message>
      <source>{name} is removed from this computer, with its employees and paydays.</source>
      <translation>{name} is removed from this computer, with its employees and paydays.</translation>
    </message>
    <message>
      <source>Remove this employer?</source>
      <translation>Remove this employer?</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.today</name>
    <message>
      <source>{when}, on {due}, for paydays from {first} to {last}.</source>
      <translation>{when}, on {due}, for paydays from {first} to {last}.</translation>
    </message>
    <message>
      <source>{amount} is paid already.</source>
      <translation>{amount} is paid already.</translation>
    </message>
    <message>
      <source>Import its pay file when you have it.</source>
      <translation>Import its pay file when you have it.</translation>
    </message>
    <message>
      <source>It is filled in for you.</source>
      <translation>It is filled in for you.</translation>
    </message>
    <message>
      <source>That day has passed. If anyone was paid, the date to file it by is {due}.</source>
      <translation>That day has passed. If anyone was paid, the date to file it by is {due}.</translation>
    </message>
    <message>
      <source>Carry on setting up…</source>
      <translation>Carry on setting up…</translation>
    </message>
    <message>
      <source>File all that are ready</source>
      <translation>File all that are ready</translation>
    </message>
    <message>
      <source>What needs doing</source>
      <translation>What needs doing</translation>
    </message>
    <message>
      <source>What to do</source>
      <translation>What to do</translation>
    </message>
    <message>
      <source>Nothing is waiting</source>
      <translation>Nothing is waiting</translation>
    </message>
    <message>
      <source>Paydays to file, refusals and IR's notices appear here.</source>
      <translation>Paydays to file, refusals and IR's notices appear here.</translation>
    </message>
    <message>
      <source>Go to Clients</source>
      <translation>Go to Clients</translation>
    </message>
    <message>
      <source>Start with your people</source>
      <translation>Start with your people</translation>
    </message>
    <message>
      <source>Add each employee with their usual pay, then start a payday. Or import your pay file.</source>
      <translation>Add each employee with their usual pay, then start a payday. Or import your pay file.</translation>
    </message>
    <message>
      <source>Go to Employees</source>
      <translation>Go to Employees</translation>
    </message>
    <message>
      <source>Go to Settings</source>
      <translation>Go to Settings</translation>
    </message>
    <message>
      <source>Remind me in a week</source>
      <translation>Remind me in a week</translation>
    </message>
    <message>
      <source>To do for all employers</source>
      <translation>To do for all employers</translation>
    </message>
    <message>
      <source>To do for all at this gateway</source>
      <translation>To do for all at this gateway</translation>
    </message>
    <message>
      <source>{overdue} overdue, {n} payday ready</source>
      <translation>{overdue} overdue, {n} payday ready</translation>
    </message>
    <message>
      <source>{overdue} overdue, {n} paydays ready</source>
      <translation>{overdue} overdue, {n} paydays ready</translation>
    </message>
    <message>
      <source>Show only this employer</source>
      <translation>Show only this employer</translation>
    </message>
    <message>
      <source>Show all employers</source>
      <translation>Show all employers</translation>
    </message>
    <message>
      <source>Next payment to IR</source>
      <translation>Next payment to IR</translation>
    </message>
    <message>
      <source>No payment is coming up for the paydays here.</source>
      <translation>No payment is coming up for the paydays here.</translation>
    </message>
    <message>
      <source>Then {amount} so far, by {due}.</source>
      <translation>Then {amount} so far, by {due}.</translation>
    </message>
    <message>
      <source>{amount} was due to IR on {due}, and is not recorded as paid.</source>
      <translation>{amount} was due to IR on {due}, and is not recorded as paid.</translation>
    </message>
    <message>
      <source>Record the payment…</source>
      <translation>Record the payment…</translation>
    </message>
    <message>
      <source>Start the payday of {date}</source>
      <translation>Start the payday of {date}</translation>
    </message>
    <message>
      <source>Choose File › Pay cycle, or make a first payday.</source>
      <translation>Choose File › Pay cycle, or make a first payday.</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.welcome</name>
    <message>
      <source>Welcome to Payday Desktop</source>
      <translation>Welcome to Payday Desktop</translation>
    </message>
    <message>
      <source>Keep your employees and paydays on this computer, and file them with Inland Revenue.</source>
      <translation>Keep your employees and paydays on this computer, and file them with Inland Revenue.</translation>
    </message>
    <message>
      <source>The sample employer files at a practice gateway on this computer, not at IR.</source>
      <translation>The sample employer files at a practice gateway on this computer, not at IR.</translation>
    </message>
    <message>
      <source>Try it with a sample employer</source>
      <translation>Try it with a sample employer</translation>
    </message>
    <message>
      <source>Set up my employer</source>
      <translation>Set up my employer</translation>
    </message>
  </context>
  <context>
    <name>ui.shell</name>
    <message>
      <source>OK</source>
      <translation>OK</translation>
    </message>
  </context>
  <context>
    <name>ui.top_bar</name>
    <message>
      <source>Practice gateway: nothing filed here reaches Inland Revenue</source>
      <translation>Practice gateway: nothing filed here reaches Inland Revenue</translation>
    </message>
    <message>
      <source>IR's test gateway: nothing filed here counts as a real return</source>
      <translation>IR's test gateway: nothing filed here counts as a real return</translation>
    </message>
    <message>
      <source>Not IR's usual gateway: returns go to {address}</source>
      <translation>Not IR's usual gateway: returns go to {address}</translation>
    </message>
    <message>
      <source>Signed in as {name}</source>
      <translation>Signed in as {name}</translation>
    </message>
    <message>
      <source>Not signed in</source>
      <translation>Not signed in</translation>
    </message>
    <message>
      <source>You need to sign in only to file.</source>
      <translation>You need to sign in only to file.</translation>
    </message>
    <message>
      <source>The app makes each file, and you upload it. Settings › Edit details changes that.</source>
      <translation>The app makes each file, and you upload it. Settings › Edit details changes that.</translation>
    </message>
    <message>
      <source>To send returns straight to IR instead, enter your provider's credentials in Settings.</source>
      <translation>To send returns straight to IR instead, enter your provider's credentials in Settings.</translation>
    </message>
    <message>
      <source>Files by upload in myIR</source>
      <translation>Files by upload in myIR</translation>
    </message>
    <message>
      <source>Sign out</source>
      <translation>Sign out</translation>
    </message>
    <message>
      <source>Sign in</source>
      <translation>Sign in</translation>
    </message>
    <message>
      <source>You cannot file for {name}. {why}</source>
      <translation>You cannot file for {name}. {why}</translation>
    </message>
    <message>
      <source>This employer was handed over on {day}, so nothing is filed from here. To take it back, choose “Hand this employer over” in the File menu.</source>
      <translation>This employer was handed over on {day}, so nothing is filed from here. To take it back, choose “Hand this employer over” in the File menu.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.after_filing</name>
    <message>
      <source>More for {step}</source>
      <translation>More for {step}</translation>
    </message>
    <message>
      <source>Save payslips…</source>
      <translation>Save payslips…</translation>
    </message>
    <message>
      <source>Save journal…</source>
      <translation>Save journal…</translation>
    </message>
    <message>
      <source>Pay IR</source>
      <translation>Pay IR</translation>
    </message>
    <message>
      <source>{amount} for the period, by {due}.</source>
      <translation>{amount} for the period, by {due}.</translation>
    </message>
    <message>
      <source>Overpaid by {amount}.</source>
      <translation>Overpaid by {amount}.</translation>
    </message>
    <message>
      <source>Nothing is owed for the period.</source>
      <translation>Nothing is owed for the period.</translation>
    </message>
    <message>
      <source>Show or print</source>
      <translation>Show or print</translation>
    </message>
    <message>
      <source>Account codes…</source>
      <translation>Account codes…</translation>
    </message>
    <message>
      <source>It was not done after all…</source>
      <translation>It was not done after all…</translation>
    </message>
    <message>
      <source>Another system pays staff…</source>
      <translation>Another system pays staff…</translation>
    </message>
    <message>
      <source>There is no accounting system…</source>
      <translation>There is no accounting system…</translation>
    </message>
    <message>
      <source>The journal will no longer be listed as a thing to do, for any payday. You can change this in the employer's details, under Settings.</source>
      <translation>The journal will no longer be listed as a thing to do, for any payday. You can change this in the employer's details, under Settings.</translation>
    </message>
    <message>
      <source>Stop the reminder of the journal?</source>
      <translation>Stop the reminder of the journal?</translation>
    </message>
    <message>
      <source>Stop it</source>
      <translation>Stop it</translation>
    </message>
    <message>
      <source>Wages, payslips and journals will no longer be listed as things to do. Paying IR still will. You can change this in the employer's details, under Settings.</source>
      <translation>Wages, payslips and journals will no longer be listed as things to do. Paying IR still will. You can change this in the employer's details, under Settings.</translation>
    </message>
    <message>
      <source>Does another system pay staff and keep the books?</source>
      <translation>Does another system pay staff and keep the books?</translation>
    </message>
    <message>
      <source>Yes, it does</source>
      <translation>Yes, it does</translation>
    </message>
    <message>
      <source>Say so only once it has been repaid or written off. If you will file this pay again, leave it: what was paid will count towards the new payday.</source>
      <translation>Say so only once it has been repaid or written off. If you will file this pay again, leave it: what was paid will count towards the new payday.</translation>
    </message>
    <message>
      <source>Is the overpayment settled?</source>
      <translation>Is the overpayment settled?</translation>
    </message>
    <message>
      <source>It is settled</source>
      <translation>It is settled</translation>
    </message>
    <message>
      <source>It goes back on the list of things to do.</source>
      <translation>It goes back on the list of things to do.</translation>
    </message>
    <message>
      <source>Say so only if the last payment never reached staff. The next file will pay it again.</source>
      <translation>Say so only if the last payment never reached staff. The next file will pay it again.</translation>
    </message>
    <message>
      <source>It was not done after all?</source>
      <translation>It was not done after all?</translation>
    </message>
    <message>
      <source>It was not done</source>
      <translation>It was not done</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.column_mapper</name>
    <message>
      <source>Row {row}: {text}</source>
      <translation>Row {row}: {text}</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Sheet</translation>
    </message>
    <message>
      <source>Headings</source>
      <translation>Headings</translation>
    </message>
    <message>
      <source>The file's columns</source>
      <translation>The file's columns</translation>
    </message>
    <message>
      <source>There are no headings</source>
      <translation>There are no headings</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Column</translation>
    </message>
    <message>
      <source>Import as</source>
      <translation>Import as</translation>
    </message>
    <message>
      <source>Import {column} as</source>
      <translation>Import {column} as</translation>
    </message>
    <message>
      <source>(leave out)</source>
      <translation>(leave out)</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.cover</name>
    <message>
      <source>Starting</source>
      <translation>Starting</translation>
    </message>
    <message>
      <source>Copy the sign-in address</source>
      <translation>Copy the sign-in address</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.credentials_panel</name>
    <message>
      <source>Credentials for</source>
      <translation>Credentials for</translation>
    </message>
    <message>
      <source>Client secret</source>
      <translation>Client secret</translation>
    </message>
    <message>
      <source>Test the connection</source>
      <translation>Test the connection</translation>
    </message>
    <message>
      <source>Never shown again once entered</source>
      <translation>Never shown again once entered</translation>
    </message>
    <message>
      <source>Your provider keeps it</source>
      <translation>Your provider keeps it</translation>
    </message>
    <message>
      <source>Your provider has built in the values shown in grey. Leave them as they are.</source>
      <translation>Your provider has built in the values shown in grey. Leave them as they are.</translation>
    </message>
    <message>
      <source>These credentials were entered for all gateways at once. A change now applies only to the one chosen here.</source>
      <translation>These credentials were entered for all gateways at once. A change now applies only to the one chosen here.</translation>
    </message>
    <message>
      <source>Filing directly needs credentials that IR gives to a software provider at onboarding. Without them, leave this empty: the app makes a file for you to upload in myIR.</source>
      <translation>Filing directly needs credentials that IR gives to a software provider at onboarding. Without them, leave this empty: the app makes a file for you to upload in myIR.</translation>
    </message>
    <message>
      <source>The environment overrides these: {names}.</source>
      <translation>The environment overrides these: {names}.</translation>
    </message>
    <message>
      <source>The secret is stored in this computer's keyring.</source>
      <translation>The secret is stored in this computer's keyring.</translation>
    </message>
    <message>
      <source>This computer has no safe keyring, so the secret is kept only until the app closes.</source>
      <translation>This computer has no safe keyring, so the secret is kept only until the app closes.</translation>
    </message>
    <message>
      <source>Testing the connection</source>
      <translation>Testing the connection</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.differences</name>
    <message>
      <source>Not there</source>
      <translation>Not there</translation>
    </message>
    <message>
      <source>On the return</source>
      <translation>On the return</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Line</translation>
    </message>
    <message>
      <source>Whole line</source>
      <translation>Whole line</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.findings</name>
    <message>
      <source>{n} warning</source>
      <translation>{n} warning</translation>
    </message>
    <message>
      <source>{n} warnings</source>
      <translation>{n} warnings</translation>
    </message>
    <message>
      <source>Errors and warnings</source>
      <translation>Errors and warnings</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.grid</name>
    <message>
      <source>Total of {n} line</source>
      <translation>Total of {n} line</translation>
    </message>
    <message>
      <source>Total of {n} lines</source>
      <translation>Total of {n} lines</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.grid_tools</name>
    <message>
      <source>Overtime, leave, allowances and deductions for the chosen person</source>
      <translation>Overtime, leave, allowances and deductions for the chosen person</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Undo</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Redo</translation>
    </message>
    <message>
      <source>Explain</source>
      <translation>Explain</translation>
    </message>
    <message>
      <source>Add line</source>
      <translation>Add line</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Columns</translation>
    </message>
    <message>
      <source>Search the lines</source>
      <translation>Search the lines</translation>
    </message>
    <message>
      <source>Only marked lines</source>
      <translation>Only marked lines</translation>
    </message>
    <message>
      <source>{shown} of {all}</source>
      <translation>{shown} of {all}</translation>
    </message>
    <message>
      <source>{field} for {name}</source>
      <translation>{field} for {name}</translation>
    </message>
    <message>
      <source>This is not a calculated figure. Choose one such as PAYE.</source>
      <translation>This is not a calculated figure. Choose one such as PAYE.</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Paste</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Clear</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.grid_view</name>
    <message>
      <source>Type to edit a cell. Press Escape to leave the grid.</source>
      <translation>Type to edit a cell. Press Escape to leave the grid.</translation>
    </message>
    <message>
      <source>Nothing was pasted: the block is wider than the columns from here. Show more columns, or start further left.</source>
      <translation>Nothing was pasted: the block is wider than the columns from here. Show more columns, or start further left.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.item_panel</name>
    <message>
      <source>Pay items</source>
      <translation>Pay items</translation>
    </message>
    <message>
      <source>Type to edit a cell. Press Escape to go back to the grid.</source>
      <translation>Type to edit a cell. Press Escape to go back to the grid.</translation>
    </message>
    <message>
      <source>Add a separate line instead</source>
      <translation>Add a separate line instead</translation>
    </message>
    <message>
      <source>Combine their lines</source>
      <translation>Combine their lines</translation>
    </message>
    <message>
      <source>Add item</source>
      <translation>Add item</translation>
    </message>
    <message>
      <source>Remove item</source>
      <translation>Remove item</translation>
    </message>
    <message>
      <source>Items for {name}</source>
      <translation>Items for {name}</translation>
    </message>
    <message>
      <source>this line</source>
      <translation>this line</translation>
    </message>
    <message>
      <source>Net pay {net}</source>
      <translation>Net pay {net}</translation>
    </message>
    <message>
      <source>Choose a person in the grid.</source>
      <translation>Choose a person in the grid.</translation>
    </message>
    <message>
      <source>{name} is on this payday already. Add to their pay here.</source>
      <translation>{name} is on this payday already. Add to their pay here.</translation>
    </message>
    <message>
      <source>They have more than one line for this tax code and period.</source>
      <translation>They have more than one line for this tax code and period.</translation>
    </message>
    <message>
      <source>Leave balances and Holidays Act rates are not worked out here.</source>
      <translation>Leave balances and Holidays Act rates are not worked out here.</translation>
    </message>
    <message>
      <source>It is in every pay.</source>
      <translation>It is in every pay.</translation>
    </message>
    <message>
      <source>Type a kind, such as Overtime, then its hours and rate, or its amount.</source>
      <translation>Type a kind, such as Overtime, then its hours and rate, or its amount.</translation>
    </message>
    <message>
      <source>This line's deductions were imported, and will not change.</source>
      <translation>This line's deductions were imported, and will not change.</translation>
    </message>
    <message>
      <source>Put “{item}” in every pay</source>
      <translation>Put “{item}” in every pay</translation>
    </message>
    <message>
      <source>Stop putting “{item}” in every pay</source>
      <translation>Stop putting “{item}” in every pay</translation>
    </message>
    <message>
      <source>Give their usual items to the {n} other person selected</source>
      <translation>Give their usual items to the {n} other person selected</translation>
    </message>
    <message>
      <source>Give their usual items to the {n} other people selected</source>
      <translation>Give their usual items to the {n} other people selected</translation>
    </message>
    <message>
      <source>Pay in advance…</source>
      <translation>Pay in advance…</translation>
    </message>
    <message>
      <source>The gross includes GST: take it out</source>
      <translation>The gross includes GST: take it out</translation>
    </message>
    <message>
      <source>Make this a top-up for {first} to {last}</source>
      <translation>Make this a top-up for {first} to {last}</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.journal</name>
    <message>
      <source>IR has not said</source>
      <translation>IR has not said</translation>
    </message>
    <message>
      <source>Exported</source>
      <translation>Exported</translation>
    </message>
    <message>
      <source>Attempts</source>
      <translation>Attempts</translation>
    </message>
    <message>
      <source>Who</source>
      <translation>Who</translation>
    </message>
    <message>
      <source>Request</source>
      <translation>Request</translation>
    </message>
    <message>
      <source>Save the request…</source>
      <translation>Save the request…</translation>
    </message>
    <message>
      <source>Reply</source>
      <translation>Reply</translation>
    </message>
    <message>
      <source>Save the reply…</source>
      <translation>Save the reply…</translation>
    </message>
    <message>
      <source>No reply was received.</source>
      <translation>No reply was received.</translation>
    </message>
    <message>
      <source>This is only the start. Save it to see all of it.</source>
      <translation>This is only the start. Save it to see all of it.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.paragraphs</name>
    <message>
      <source>There are {n:,} more like these.</source>
      <translation>There are {n:,} more like these.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.passwords</name>
    <message>
      <source>The same again</source>
      <translation>The same again</translation>
    </message>
    <message>
      <source>The two passwords differ. Type them again.</source>
      <translation>The two passwords differ. Type them again.</translation>
    </message>
    <message>
      <source>Password for this file</source>
      <translation>Password for this file</translation>
    </message>
    <message>
      <source>Leave it empty to use your data's password. The password alone opens the file anywhere.</source>
      <translation>Leave it empty to use your data's password. The password alone opens the file anywhere.</translation>
    </message>
    <message>
      <source>Without one, the file is not encrypted, and anyone who gets it can read the pay details.</source>
      <translation>Without one, the file is not encrypted, and anyone who gets it can read the pay details.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.pay_period</name>
    <message>
      <source>First day</source>
      <translation>First day</translation>
    </message>
    <message>
      <source>Last day</source>
      <translation>Last day</translation>
    </message>
    <message>
      <source>This is before the first day. Check both dates.</source>
      <translation>This is before the first day. Check both dates.</translation>
    </message>
    <message>
      <source>Change the pay period</source>
      <translation>Change the pay period</translation>
    </message>
    <message>
      <source>These are the days that the pay is for. The next payday follows on from them.</source>
      <translation>These are the days that the pay is for. The next payday follows on from them.</translation>
    </message>
    <message>
      <source>Lines with another period keep it.</source>
      <translation>Lines with another period keep it.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.pay_settings</name>
    <message>
      <source>Changes apply to paydays from</source>
      <translation>Changes apply to paydays from</translation>
    </message>
    <message>
      <source>The reduction ends on</source>
      <translation>The reduction ends on</translation>
    </message>
    <message>
      <source>The tax rate ends on</source>
      <translation>The tax rate ends on</translation>
    </message>
    <message>
      <source>The loan rate ends on</source>
      <translation>The loan rate ends on</translation>
    </message>
    <message>
      <source>The start</source>
      <translation>The start</translation>
    </message>
    <message>
      <source>Child support, giving and special rates…</source>
      <translation>Child support, giving and special rates…</translation>
    </message>
    <message>
      <source>Changes so far</source>
      <translation>Changes so far</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Setting</translation>
    </message>
    <message>
      <source>Take back this change</source>
      <translation>Take back this change</translation>
    </message>
    <message>
      <source>This is before the date that the changes apply from.</source>
      <translation>This is before the date that the changes apply from.</translation>
    </message>
    <message>
      <source>Enter the first pay date that the changes apply to.</source>
      <translation>Enter the first pay date that the changes apply to.</translation>
    </message>
    <message>
      <source>That payday has not been filed, so it gets the changes too.</source>
      <translation>That payday has not been filed, so it gets the changes too.</translation>
    </message>
    <message>
      <source>Their ordinary pay is {pay} each pay.</source>
      <translation>Their ordinary pay is {pay} each pay.</translation>
    </message>
    <message>
      <source>With no usual hours, they start each payday at none.</source>
      <translation>With no usual hours, they start each payday at none.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.privacy_panel</name>
    <message>
      <source>Set a password…</source>
      <translation>Set a password…</translation>
    </message>
    <message>
      <source>Remember the password on this computer</source>
      <translation>Remember the password on this computer</translation>
    </message>
    <message>
      <source>Change the password…</source>
      <translation>Change the password…</translation>
    </message>
    <message>
      <source>New recovery key…</source>
      <translation>New recovery key…</translation>
    </message>
    <message>
      <source>Remove the password…</source>
      <translation>Remove the password…</translation>
    </message>
    <message>
      <source>Erase old records…</source>
      <translation>Erase old records…</translation>
    </message>
    <message>
      <source>The data and its backups are encrypted with your password.</source>
      <translation>The data and its backups are encrypted with your password.</translation>
    </message>
    <message>
      <source>There is no password, so anyone who copies the data or a backup can read it.</source>
      <translation>There is no password, so anyone who copies the data or a backup can read it.</translation>
    </message>
    <message>
      <source>Asking the keyring</source>
      <translation>Asking the keyring</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.queries</name>
    <message>
      <source>{n} query holds this return. Go back and mend it, or say that it is right.</source>
      <translation>{n} query holds this return. Go back and mend it, or say that it is right.</translation>
    </message>
    <message>
      <source>{n} queries hold this return. Go back and mend each one, or say that it is right.</source>
      <translation>{n} queries hold this return. Go back and mend each one, or say that it is right.</translation>
    </message>
    <message>
      <source>This is right</source>
      <translation>This is right</translation>
    </message>
    <message>
      <source>{n} more query is marked in the grid.</source>
      <translation>{n} more query is marked in the grid.</translation>
    </message>
    <message>
      <source>{n} more queries are marked in the grid.</source>
      <translation>{n} more queries are marked in the grid.</translation>
    </message>
    <message>
      <source>These are right</source>
      <translation>These are right</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.rates_panel</name>
    <message>
      <source>ACC levy</source>
      <translation>ACC levy</translation>
    </message>
    <message>
      <source>Added here</source>
      <translation>Added here</translation>
    </message>
    <message>
      <source>Built in</source>
      <translation>Built in</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Source</translation>
    </message>
    <message>
      <source>Remove these rates…</source>
      <translation>Remove these rates…</translation>
    </message>
    <message>
      <source>Add rates file…</source>
      <translation>Add rates file…</translation>
    </message>
    <message>
      <source>The rates end on {date}. Add the next year's to calculate pay after that.</source>
      <translation>The rates end on {date}. Add the next year's to calculate pay after that.</translation>
    </message>
    <message>
      <source>Pay is calculated up to {date}. New rates start each 1 April.</source>
      <translation>Pay is calculated up to {date}. New rates start each 1 April.</translation>
    </message>
    <message>
      <source>Add rates file</source>
      <translation>Add rates file</translation>
    </message>
    <message>
      <source>Rates files (*.toml *.txt)</source>
      <translation>Rates files (*.toml *.txt)</translation>
    </message>
    <message>
      <source>The rates for {span} passed their checks and are in use.</source>
      <translation>The rates for {span} passed their checks and are in use.</translation>
    </message>
    <message>
      <source>Saved {file}. Change its dates and figures in a text editor, then add it.</source>
      <translation>Saved {file}. Change its dates and figures in a text editor, then add it.</translation>
    </message>
    <message>
      <source>The added rates for {span} are removed. Figures already worked out stay as they are.</source>
      <translation>The added rates for {span} are removed. Figures already worked out stay as they are.</translation>
    </message>
    <message>
      <source>Remove these rates?</source>
      <translation>Remove these rates?</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.record_form</name>
    <message>
      <source>dd/mm/yyyy</source>
      <translation>dd/mm/yyyy</translation>
    </message>
    <message>
      <source>Pick a date</source>
      <translation>Pick a date</translation>
    </message>
    <message>
      <source>{entries}…</source>
      <translation>{entries}…</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.records_grid</name>
    <message>
      <source>Remove row</source>
      <translation>Remove row</translation>
    </message>
    <message>
      <source>Mend the cells that are marked in red. Choose one to see what is wrong.</source>
      <translation>Mend the cells that are marked in red. Choose one to see what is wrong.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.remedies</name>
    <message>
      <source>{n} line was worked out before a change to the person's record or pay.</source>
      <translation>{n} line was worked out before a change to the person's record or pay.</translation>
    </message>
    <message>
      <source>{n} lines were worked out before changes to people's records or pay.</source>
      <translation>{n} lines were worked out before changes to people's records or pay.</translation>
    </message>
    <message>
      <source>{name} has no usual pay, so their ESCT rate is a guess.</source>
      <translation>{name} has no usual pay, so their ESCT rate is a guess.</translation>
    </message>
    <message>
      <source>Say what they will earn…</source>
      <translation>Say what they will earn…</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.report_painting</name>
    <message>
      <source>The printer could not be started. Check it, or save a PDF and print that.</source>
      <translation>The printer could not be started. Check it, or save a PDF and print that.</translation>
    </message>
    <message>
      <source>Bar chart of {first} and {second}</source>
      <translation>Bar chart of {first} and {second}</translation>
    </message>
  </context>
  <context>
    <name>ui.window</name>
    <message>
      <source>Opening {title}</source>
      <translation>Opening {title}</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.backup_reminder</name>
    <message>
      <source>You last saved a copy of your records on {day}. Save a new one.</source>
      <translation>You last saved a copy of your records on {day}. Save a new one.</translation>
    </message>
    <message>
      <source>Your records are only on this computer. Keep a copy on a USB drive or another computer.</source>
      <translation>Your records are only on this computer. Keep a copy on a USB drive or another computer.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.backups</name>
    <message>
      <source>That is the data file itself. Choose another name.</source>
      <translation>That is the data file itself. Choose another name.</translation>
    </message>
    <message>
      <source>The daily backup could not be made: {why}.</source>
      <translation>The daily backup could not be made: {why}.</translation>
    </message>
    <message>
      <source>{path} is damaged, or is not a Payday Desktop backup. Choose another.</source>
      <translation>{path} is damaged, or is not a Payday Desktop backup. Choose another.</translation>
    </message>
    <message>
      <source>The backup could not be restored: {why}.</source>
      <translation>The backup could not be restored: {why}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.employers</name>
    <message>
      <source>{name} is already set up with that IRD number.</source>
      <translation>{name} is already set up with that IRD number.</translation>
    </message>
    <message>
      <source>The IRD number and gateway are fixed once an employer has filed. Add a new employer.</source>
      <translation>The IRD number and gateway are fixed once an employer has filed. Add a new employer.</translation>
    </message>
    <message>
      <source>{name} has filed with IR, so its records are kept.</source>
      <translation>{name} has filed with IR, so its records are kept.</translation>
    </message>
    <message>
      <source>No employer is set up yet. Add one with “payday employer add”.</source>
      <translation>No employer is set up yet. Add one with “payday employer add”.</translation>
    </message>
    <message>
      <source>No employer here has the IRD number {ird}.</source>
      <translation>No employer here has the IRD number {ird}.</translation>
    </message>
    <message>
      <source>Say which employer with --employer: {choices}</source>
      <translation>Say which employer with --employer: {choices}</translation>
    </message>
    <message>
      <source>Number {id} belongs to another employer.</source>
      <translation>Number {id} belongs to another employer.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding</name>
    <message>
      <source>IR's plans have no scenario {id}.</source>
      <translation>IR's plans have no scenario {id}.</translation>
    </message>
    <message>
      <source>The test plans file made-up returns, so they are never run at Inland Revenue's production gateway. Choose an employer that files with the test or practice gateway.</source>
      <translation>The test plans file made-up returns, so they are never run at Inland Revenue's production gateway. Choose an employer that files with the test or practice gateway.</translation>
    </message>
    <message>
      <source>This gateway does not know the practice customers. Put those that IR supplied in a copy of {path}, and give it with --data.</source>
      <translation>This gateway does not know the practice customers. Put those that IR supplied in a copy of {path}, and give it with --data.</translation>
    </message>
    <message>
      <source>Waiting for IR to process the returns</source>
      <translation>Waiting for IR to process the returns</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.customers</name>
    <message>
      <source>The data file does not give {what}.</source>
      <translation>The data file does not give {what}.</translation>
    </message>
    <message>
      <source>myIR logon</source>
      <translation>myIR logon</translation>
    </message>
    <message>
      <source>Nobody may be among both the paid and the starters.</source>
      <translation>Nobody may be among both the paid and the starters.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.employee_steps</name>
    <message>
      <source>{number} already works for this employer. Give a starter who does not.</source>
      <translation>{number} already works for this employer. Give a starter who does not.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.logons</name>
    <message>
      <source>Next, sign in as {logon}</source>
      <translation>Next, sign in as {logon}</translation>
    </message>
    <message>
      <source>The browser signed in as {actual}, not {wanted}. Log out of myIR, then resume.</source>
      <translation>The browser signed in as {actual}, not {wanted}. Log out of myIR, then resume.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.payday_steps</name>
    <message>
      <source>Every line that IR holds for that payday has a reference.</source>
      <translation>Every line that IR holds for that payday has a reference.</translation>
    </message>
    <message>
      <source>IR's reply has no submission key.</source>
      <translation>IR's reply has no submission key.</translation>
    </message>
    <message>
      <source>What IR holds differs from what was meant to be filed.</source>
      <translation>What IR holds differs from what was meant to be filed.</translation>
    </message>
    <message>
      <source>This employer does not suit the scenario. People listed: {people}; lines: {lines}.</source>
      <translation>This employer does not suit the scenario. People listed: {people}; lines: {lines}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.results</name>
    <message>
      <source>{path} is not from an onboarding run. Choose another folder.</source>
      <translation>{path} is not from an onboarding run. Choose another folder.</translation>
    </message>
    <message>
      <source>{path} holds a run at another gateway, {gateway}. Choose another folder.</source>
      <translation>{path} holds a run at another gateway, {gateway}. Choose another folder.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.running</name>
    <message>
      <source>The request has “{found}” in {element}, not “{expected}”.</source>
      <translation>The request has “{found}” in {element}, not “{expected}”.</translation>
    </message>
    <message>
      <source>Expected code {expected}, but got: {answer}</source>
      <translation>Expected code {expected}, but got: {answer}</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.spoiling</name>
    <message>
      <source>The request has no {element}.</source>
      <translation>The request has no {element}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.trial</name>
    <message>
      <source>Expected {expected}, but IR shows {found}.</source>
      <translation>Expected {expected}, but IR shows {found}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.provider</name>
    <message>
      <source>{place}: name a table production, test or a gateway's address.</source>
      <translation>{place}: name a table production, test or a gateway's address.</translation>
    </message>
    <message>
      <source>{place}: anyone can read a secret in a build. Give a token_address instead.</source>
      <translation>{place}: anyone can read a secret in a build. Give a token_address instead.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.selftest</name>
    <message>
      <source>Keyring</source>
      <translation>Keyring</translation>
    </message>
    <message>
      <source>Trust store</source>
      <translation>Trust store</translation>
    </message>
    <message>
      <source>Schemas</source>
      <translation>Schemas</translation>
    </message>
    <message>
      <source>Translations</source>
      <translation>Translations</translation>
    </message>
    <message>
      <source>Encryption</source>
      <translation>Encryption</translation>
    </message>
    <message>
      <source>Paydays in IR's older format</source>
      <translation>Paydays in IR's older format</translation>
    </message>
    <message>
      <source>Employees and notices</source>
      <translation>Employees and notices</translation>
    </message>
    <message>
      <source>GST and AIM</source>
      <translation>GST and AIM</translation>
    </message>
    <message>
      <source>Investment income</source>
      <translation>Investment income</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.selftest.encryption</name>
    <message>
      <source>Encryption does not work in this installation. Install the app again.</source>
      <translation>Encryption does not work in this installation. Install the app again.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.selftest.installation</name>
    <message>
      <source>None that is safe, so a sign-in lasts only until the app closes.</source>
      <translation>None that is safe, so a sign-in lasts only until the app closes.</translation>
    </message>
    <message>
      <source>The system's own, through {library} and {tls}</source>
      <translation>The system's own, through {library} and {tls}</translation>
    </message>
    <message>
      <source>{path} is missing or empty. Install the app again.</source>
      <translation>{path} is missing or empty. Install the app again.</translation>
    </message>
    <message>
      <source>{n} page</source>
      <translation>{n} page</translation>
    </message>
    <message>
      <source>{n} pages</source>
      <translation>{n} pages</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.selftest.payroll</name>
    <message>
      <source>{operation} did not give back what the gateway was sent.</source>
      <translation>{operation} did not give back what the gateway was sent.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.selftest.steps</name>
    <message>
      <source>The gateway gave no status for {title}.</source>
      <translation>The gateway gave no status for {title}.</translation>
    </message>
    <message>
      <source>The gateway's copy of {title} differs from what was sent.</source>
      <translation>The gateway's copy of {title} differs from what was sent.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.sessions</name>
    <message>
      <source>Filing through the gateway needs the client id, secret and redirect ports from IR's onboarding. Enter them in Settings, or export a file and upload it in myIR.</source>
      <translation>Filing through the gateway needs the client id, secret and redirect ports from IR's onboarding. Enter them in Settings, or export a file and upload it in myIR.</translation>
    </message>
    <message>
      <source>The client id or secret has a stray character. Enter them again in Settings.</source>
      <translation>The client id or secret has a stray character. Enter them again in Settings.</translation>
    </message>
    <message>
      <source>Sign in to IR in your browser</source>
      <translation>Sign in to IR in your browser</translation>
    </message>
    <message>
      <source>Not signed out: this computer's keyring is locked. Unlock it and try again.</source>
      <translation>Not signed out: this computer's keyring is locked. Unlock it and try again.</translation>
    </message>
    <message>
      <source>IR is busy. Trying again in {seconds} seconds</source>
      <translation>IR is busy. Trying again in {seconds} seconds</translation>
    </message>
  </context>
  <context>
    <name>workflows.bureau.certificate</name>
    <message>
      <source>{file} is too large to be a certificate.</source>
      <translation>{file} is too large to be a certificate.</translation>
    </message>
    <message>
      <source>The stored client certificate cannot be read. Give it again.</source>
      <translation>The stored client certificate cannot be read. Give it again.</translation>
    </message>
    <message>
      <source>The client certificate expired on {when}. Give a new one.</source>
      <translation>The client certificate expired on {when}. Give a new one.</translation>
    </message>
    <message>
      <source>There is no client certificate, so client lists are asked for at IR's desktop address.</source>
      <translation>There is no client certificate, so client lists are asked for at IR's desktop address.</translation>
    </message>
    <message>
      <source>The client certificate is for {subject}, until {when}.</source>
      <translation>The client certificate is for {subject}, until {when}.</translation>
    </message>
    <message>
      <source>The practice gateway needs no certificate.</source>
      <translation>The practice gateway needs no certificate.</translation>
    </message>
  </context>
  <context>
    <name>workflows.bureau.client_channel</name>
    <message>
      <source>IR can take three minutes to show a change. Ask again after {when}.</source>
      <translation>IR can take three minutes to show a change. Ask again after {when}.</translation>
    </message>
    <message>
      <source>IR did not make this change. It is safe to try again.</source>
      <translation>IR did not make this change. It is safe to try again.</translation>
    </message>
  </context>
  <context>
    <name>workflows.bureau.client_links</name>
    <message>
      <source>IR shows no link to this client, or this myIR logon may not look them up. Fetch the lists from IR again.</source>
      <translation>IR shows no link to this client, or this myIR logon may not look them up. Fetch the lists from IR again.</translation>
    </message>
    <message>
      <source>Check the client's IRD number, and confirm that you hold their signed authority to act.</source>
      <translation>Check the client's IRD number, and confirm that you hold their signed authority to act.</translation>
    </message>
    <message>
      <source>The link is like that already, so nothing was sent.</source>
      <translation>The link is like that already, so nothing was sent.</translation>
    </message>
    <message>
      <source>Not sent: the last change to this link is unconfirmed. {why}</source>
      <translation>Not sent: the last change to this link is unconfirmed. {why}</translation>
    </message>
    <message>
      <source>IR has asked the client to approve the link. You can file once they do.</source>
      <translation>IR has asked the client to approve the link. You can file once they do.</translation>
    </message>
    <message>
      <source>IR has accepted the change. It can take three minutes to take effect.</source>
      <translation>IR has accepted the change. It can take three minutes to take effect.</translation>
    </message>
  </context>
  <context>
    <name>workflows.bureau.client_lists</name>
    <message>
      <source>Linked</source>
      <translation>Linked</translation>
    </message>
    <message>
      <source>Awaiting approval</source>
      <translation>Awaiting approval</translation>
    </message>
    <message>
      <source>Not linked</source>
      <translation>Not linked</translation>
    </message>
    <message>
      <source>Mark your own business as having clients first: “payday employer edit --acts-for-clients”.</source>
      <translation>Mark your own business as having clients first: “payday employer edit --acts-for-clients”.</translation>
    </message>
    <message>
      <source>No link to {ird} ({account}) is known here. Run “payday clients refresh”.</source>
      <translation>No link to {ird} ({account}) is known here. Run “payday clients refresh”.</translation>
    </message>
    <message>
      <source>This client is not linked yet. Fetch the lists from IR once they have approved.</source>
      <translation>This client is not linked yet. Fetch the lists from IR once they have approved.</translation>
    </message>
    <message>
      <source>Client {ird}</source>
      <translation>Client {ird}</translation>
    </message>
    <message>
      <source>Under Clients, the link to this account ({account}) is awaiting approval. {why}</source>
      <translation>Under Clients, the link to this account ({account}) is awaiting approval. {why}</translation>
    </message>
    <message>
      <source>This account ({account}) is not on your client lists: link it under Clients. {why}</source>
      <translation>This account ({account}) is not on your client lists: link it under Clients. {why}</translation>
    </message>
    <message>
      <source>{title}, due {date}</source>
      <translation>{title}, due {date}</translation>
    </message>
  </context>
  <context>
    <name>workflows.bureau.handover</name>
    <message>
      <source>Save the hand-over file outside the data folder.</source>
      <translation>Save the hand-over file outside the data folder.</translation>
    </message>
    <message>
      <source>{name} has not been handed over.</source>
      <translation>{name} has not been handed over.</translation>
    </message>
    <message>
      <source>This computer has sent IR things for {name} that the file knows nothing of, so the file cannot replace what is here. Nothing was changed.</source>
      <translation>This computer has sent IR things for {name} that the file knows nothing of, so the file cannot replace what is here. Nothing was changed.</translation>
    </message>
    <message>
      <source>{name} is already kept on this computer, so nothing was changed. To replace it with the file, hand it over from here first.</source>
      <translation>{name} is already kept on this computer, so nothing was changed. To replace it with the file, hand it over from here first.</translation>
    </message>
    <message>
      <source>This employer files through {address}, which is not one of IR's gateways. Take it in with --trust-gateway only if you know that address.</source>
      <translation>This employer files through {address}, which is not one of IR's gateways. Take it in with --trust-gateway only if you know that address.</translation>
    </message>
  </context>
  <context>
    <name>workflows.desk</name>
    <message>
      <source>{name} files by upload in myIR, so the app does not contact IR. Export a file instead, or change “How it files” in the employer's details.</source>
      <translation>{name} files by upload in myIR, so the app does not contact IR. Export a file instead, or change “How it files” in the employer's details.</translation>
    </message>
    <message>
      <source>The data folder {folder} is full or read-only. You can look, and save a backup elsewhere, but nothing can be changed or filed.</source>
      <translation>The data folder {folder} is full or read-only. You can look, and save a backup elsewhere, but nothing can be changed or filed.</translation>
    </message>
    <message>
      <source>The data folder {folder} is on a synced or network drive, which can damage it. Move it to this computer's own disk, and keep only backups there.</source>
      <translation>The data folder {folder} is on a synced or network drive, which can damage it. Move it to this computer's own disk, and keep only backups there.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.columns</name>
    <message>
      <source>“{choice}” does not name one column. Write it like “Wages=gross” or “D=gross”.</source>
      <translation>“{choice}” does not name one column. Write it like “Wages=gross” or “D=gross”.</translation>
    </message>
    <message>
      <source>“{text}” is not a field. Choose from: {fields}.</source>
      <translation>“{text}” is not a field. Choose from: {fields}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.employee_import</name>
    <message>
      <source>Added: {added}. Updated: {updated}. Unchanged: {unchanged}. Left out: {left_out}.</source>
      <translation>Added: {added}. Updated: {updated}. Unchanged: {unchanged}. Left out: {left_out}.</translation>
    </message>
    <message>
      <source>It lists no employees.</source>
      <translation>It lists no employees.</translation>
    </message>
    <message>
      <source>It has several lists of people: {parts}. Save the one you want by itself.</source>
      <translation>It has several lists of people: {parts}. Save the one you want by itself.</translation>
    </message>
    <message>
      <source>{file} is for the employer {number}, not {name}. Nothing was imported.</source>
      <translation>{file} is for the employer {number}, not {name}. Nothing was imported.</translation>
    </message>
    <message>
      <source>This is their earlier job, so it is left out.</source>
      <translation>This is their earlier job, so it is left out.</translation>
    </message>
    <message>
      <source>“{name}” does not show their first and last names clearly. Open them and fill in both.</source>
      <translation>“{name}” does not show their first and last names clearly. Open them and fill in both.</translation>
    </message>
    <message>
      <source>This could be more than one person on your list, so it is left out.</source>
      <translation>This could be more than one person on your list, so it is left out.</translation>
    </message>
    <message>
      <source>This row has no name, so it is left out.</source>
      <translation>This row has no name, so it is left out.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.importing</name>
    <message>
      <source>{file} is for {owner} ({account}), not for {name} ({ird}). Nothing was imported.</source>
      <translation>{file} is for {owner} ({account}), not for {name} ({ird}). Nothing was imported.</translation>
    </message>
    <message>
      <source>another employer</source>
      <translation>another employer</translation>
    </message>
    <message>
      <source>These employers are not set up here: {employers}. Add them first. Nothing was imported.</source>
      <translation>These employers are not set up here: {employers}. Add them first. Nothing was imported.</translation>
    </message>
    <message>
      <source>{file} is for {account}, which is set up more than once here. Say which employer is meant.</source>
      <translation>{file} is for {account}, which is set up more than once here. Say which employer is meant.</translation>
    </message>
    <message>
      <source>{file} is for {account}, an employer not set up here. Add them first. Nothing was imported.</source>
      <translation>{file} is for {account}, an employer not set up here. Add them first. Nothing was imported.</translation>
    </message>
    <message>
      <source>{file} does not give the payday for row {row}, so nothing was imported. {advice}</source>
      <translation>{file} does not give the payday for row {row}, so nothing was imported. {advice}</translation>
    </message>
    <message>
      <source>Add it to the file, or give it with --pay-date.</source>
      <translation>Add it to the file, or give it with --pay-date.</translation>
    </message>
    <message>
      <source>{n} of these people is also on payday {id} for this date. If this file corrects that one, amend or discard it rather than filing both.</source>
      <translation>{n} of these people is also on payday {id} for this date. If this file corrects that one, amend or discard it rather than filing both.</translation>
    </message>
    <message>
      <source>{n} of these people are also on payday {id} for this date. If this file corrects that one, amend or discard it rather than filing both.</source>
      <translation>{n} of these people are also on payday {id} for this date. If this file corrects that one, amend or discard it rather than filing both.</translation>
    </message>
    <message>
      <source>Imported {n} payday.</source>
      <translation>Imported {n} payday.</translation>
    </message>
    <message>
      <source>Imported {n} paydays.</source>
      <translation>Imported {n} paydays.</translation>
    </message>
    <message>
      <source>Replaced the draft of {title}.</source>
      <translation>Replaced the draft of {title}.</translation>
    </message>
    <message>
      <source>{n} payday was already imported, so it was not added again.</source>
      <translation>{n} payday was already imported, so it was not added again.</translation>
    </message>
    <message>
      <source>{n} paydays were already imported, so they were not added again.</source>
      <translation>{n} paydays were already imported, so they were not added again.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.investment_import</name>
    <message>
      <source>{title} is not in IR's layout, as the rest is. Import it by itself.</source>
      <translation>{title} is not in IR's layout, as the rest is. Import it by itself.</translation>
    </message>
    <message>
      <source>{file} is for {title}, not the return asked for.</source>
      <translation>{file} is for {title}, not the return asked for.</translation>
    </message>
    <message>
      <source>It is not in one of IR's layouts, so say which form and month it is for.</source>
      <translation>It is not in one of IR's layouts, so say which form and month it is for.</translation>
    </message>
    <message>
      <source>These all list payments: {sheets}. Save the one you want by itself.</source>
      <translation>These all list payments: {sheets}. Save the one you want by itself.</translation>
    </message>
    <message>
      <source>It is for the payer with IRD number {payer}, not for {name}. Switch to that payer first.</source>
      <translation>It is for the payer with IRD number {payer}, not for {name}. Switch to that payer first.</translation>
    </message>
    <message>
      <source>It lists no accounts.</source>
      <translation>It lists no accounts.</translation>
    </message>
    <message>
      <source>These payments are already in return number {id}, with some details different. Edit or amend that one, or delete its draft and import this again.</source>
      <translation>These payments are already in return number {id}, with some details different. Edit or amend that one, or delete its draft and import this again.</translation>
    </message>
    <message>
      <source>This adds to return number {id} for the same month. If it is meant to correct that one, delete this and amend that instead.</source>
      <translation>This adds to return number {id} for the same month. If it is meant to correct that one, delete this and amend that instead.</translation>
    </message>
    <message>
      <source>It changes an earlier return for its month, which is not here. Adopt that from IR on the Returns screen, or import the original file first.</source>
      <translation>It changes an earlier return for its month, which is not here. Adopt that from IR on the Returns screen, or import the original file first.</translation>
    </message>
    <message>
      <source>Its month has several returns. Open the one it changes, and amend that.</source>
      <translation>Its month has several returns. Open the one it changes, and amend that.</translation>
    </message>
    <message>
      <source>It would replace the edits in draft number {id}. Delete that draft first.</source>
      <translation>It would replace the edits in draft number {id}. Delete that draft first.</translation>
    </message>
    <message>
      <source>It holds several returns. Save the one you want by itself.</source>
      <translation>It holds several returns. Save the one you want by itself.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.listed_pay</name>
    <message>
      <source>Changed for paydays from {day}: {settings}.</source>
      <translation>Changed for paydays from {day}: {settings}.</translation>
    </message>
    <message>
      <source>{amount} is taken as a whole year's salary. Check it.</source>
      <translation>{amount} is taken as a whole year's salary. Check it.</translation>
    </message>
    <message>
      <source>“{setting}” was not taken. {why}</source>
      <translation>“{setting}” was not taken. {why}</translation>
    </message>
    <message>
      <source>They are not in KiwiSaver, so their KiwiSaver rates were not taken.</source>
      <translation>They are not in KiwiSaver, so their KiwiSaver rates were not taken.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.missing_details</name>
    <message>
      <source>{n} line gave one end of its pay period. The other was counted from the frequency: check it.</source>
      <translation>{n} line gave one end of its pay period. The other was counted from the frequency: check it.</translation>
    </message>
    <message>
      <source>{n} lines gave one end of their pay period. The other was counted from the frequency: check it.</source>
      <translation>{n} lines gave one end of their pay period. The other was counted from the frequency: check it.</translation>
    </message>
    <message>
      <source>Working out the deductions</source>
      <translation>Working out the deductions</translation>
    </message>
    <message>
      <source>The file has no deductions, so they were worked out. Check them against what was paid.</source>
      <translation>The file has no deductions, so they were worked out. Check them against what was paid.</translation>
    </message>
    <message>
      <source>The file has no deductions. They are worked out when it is imported with a payday.</source>
      <translation>The file has no deductions. They are worked out when it is imported with a payday.</translation>
    </message>
    <message>
      <source>The file has some deductions but no PAYE, so none is worked out. Check its columns.</source>
      <translation>The file has some deductions but no PAYE, so none is worked out. Check its columns.</translation>
    </message>
    <message>
      <source>{field} is taken from the employee's records on {n} line.</source>
      <translation>{field} is taken from the employee's records on {n} line.</translation>
    </message>
    <message>
      <source>{field} is taken from the employees' records on {n} lines.</source>
      <translation>{field} is taken from the employees' records on {n} lines.</translation>
    </message>
    <message>
      <source>Frequency is taken from the length of the pay period on {n} line.</source>
      <translation>Frequency is taken from the length of the pay period on {n} line.</translation>
    </message>
    <message>
      <source>Frequency is taken from the length of the pay period on {n} lines.</source>
      <translation>Frequency is taken from the length of the pay period on {n} lines.</translation>
    </message>
    <message>
      <source>Contractors' pay, shares, redundancy and retirement pay are marked as free of the ACC levy.</source>
      <translation>Contractors' pay, shares, redundancy and retirement pay are marked as free of the ACC levy.</translation>
    </message>
    <message>
      <source>They have hours but no hourly rate, so no pay. Type their rate or their gross.</source>
      <translation>They have hours but no hourly rate, so no pay. Type their rate or their gross.</translation>
    </message>
    <message>
      <source>This pay is taxed as “{used}”, but their settings say “{usual}”. Check which is right.</source>
      <translation>This pay is taxed as “{used}”, but their settings say “{usual}”. Check which is right.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.new_employees</name>
    <message>
      <source>Looking for new people</source>
      <translation>Looking for new people</translation>
    </message>
    <message>
      <source>Listing new people</source>
      <translation>Listing new people</translation>
    </message>
    <message>
      <source>{n} person seems to have just started: {names}. Under Employees, say whether IR should be told.</source>
      <translation>{n} person seems to have just started: {names}. Under Employees, say whether IR should be told.</translation>
    </message>
    <message>
      <source>{n} people seem to have just started: {names}. Under Employees, say whether IR should be told.</source>
      <translation>{n} people seem to have just started: {names}. Under Employees, say whether IR should be told.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.pay_files</name>
    <message>
      <source>The file has its own payday, so {date} is not used.</source>
      <translation>The file has its own payday, so {date} is not used.</translation>
    </message>
    <message>
      <source>These look like year-to-date totals, not one pay. Filing them would count the year twice. If they are, delete this draft and enter them as opening balances.</source>
      <translation>These look like year-to-date totals, not one pay. Filing them would count the year twice. If they are, delete this draft and enter them as opening balances.</translation>
    </message>
    <message>
      <source>The payday of {date} has the same pay for the same period. Filing both counts it twice. Check the period's dates, and which payday is right.</source>
      <translation>The payday of {date} has the same pay for the same period. Filing both counts it twice. Check the period's dates, and which payday is right.</translation>
    </message>
    <message>
      <source>{file} has pay on several sheets: {sheets}. Choose one with --sheet.</source>
      <translation>{file} has pay on several sheets: {sheets}. Choose one with --sheet.</translation>
    </message>
    <message>
      <source>{file} has no sheet called “{name}” with anything in it.</source>
      <translation>{file} has no sheet called “{name}” with anything in it.</translation>
    </message>
    <message>
      <source>These parts of {file} were not read: {parts}.</source>
      <translation>These parts of {file} were not read: {parts}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.wrong_employer</name>
    <message>
      <source>This looks like the pay of {other}, not of {name}: most of the people in {file} are its employees. If so, cancel the import or delete the draft, and import it for {other}.</source>
      <translation>This looks like the pay of {other}, not of {name}: most of the people in {file} are its employees. If so, cancel the import or delete the draft, and import it for {other}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.joining.already_filed</name>
    <message>
      <source>The file must give the deductions that were filed.</source>
      <translation>The file must give the deductions that were filed.</translation>
    </message>
    <message>
      <source>{file} was not imported. Mend it and try again. {why}</source>
      <translation>{file} was not imported. Mend it and try again. {why}</translation>
    </message>
    <message>
      <source>The payday of {date} is still to come. Check that it was filed, as it will never be sent.</source>
      <translation>The payday of {date} is still to come. Check that it was filed, as it will never be sent.</translation>
    </message>
    <message>
      <source>{title} is here already, and may have been sent. Settle that first.</source>
      <translation>{title} is here already, and may have been sent. Settle that first.</translation>
    </message>
    <message>
      <source>{title} is here already with the same pay, or nearly. Keeping both counts them twice.</source>
      <translation>{title} is here already with the same pay, or nearly. Keeping both counts them twice.</translation>
    </message>
    <message>
      <source>Stored {n} payday as already filed. It will never be sent.</source>
      <translation>Stored {n} payday as already filed. It will never be sent.</translation>
    </message>
    <message>
      <source>Stored {n} paydays as already filed. They will never be sent.</source>
      <translation>Stored {n} paydays as already filed. They will never be sent.</translation>
    </message>
  </context>
  <context>
    <name>workflows.joining.earlier_system</name>
    <message>
      <source>There is {n} more query.</source>
      <translation>There is {n} more query.</translation>
    </message>
    <message>
      <source>There are {n} more queries.</source>
      <translation>There are {n} more queries.</translation>
    </message>
    <message>
      <source>An earlier system filed this payday, so nothing is sent for it from here. Correct it there or in myIR, then import it again as already filed.</source>
      <translation>An earlier system filed this payday, so nothing is sent for it from here. Correct it there or in myIR, then import it again as already filed.</translation>
    </message>
    <message>
      <source>Some of this pay is in {title}, from your earlier system. Remove that first.</source>
      <translation>Some of this pay is in {title}, from your earlier system. Remove that first.</translation>
    </message>
  </context>
  <context>
    <name>workflows.joining.opening</name>
    <message>
      <source>It is for the employer {number}, not {name}.</source>
      <translation>It is for the employer {number}, not {name}.</translation>
    </message>
    <message>
      <source>{file} has pay on several sheets: {sheets}. Save the one with the balances by itself.</source>
      <translation>{file} has pay on several sheets: {sheets}. Save the one with the balances by itself.</translation>
    </message>
    <message>
      <source>That date is still to come. Give the last payday that the balances include.</source>
      <translation>That date is still to come. Give the last payday that the balances include.</translation>
    </message>
    <message>
      <source>These balances are taken to include the payday of {date}, so it is not added to them. If they stop before it, change their date.</source>
      <translation>These balances are taken to include the payday of {date}, so it is not added to them. If they stop before it, change their date.</translation>
    </message>
    <message>
      <source>The paydays here start on {first}. Balances as at {date} are taken to include those up to then, which are not added again. If they do not, give the date of your earlier system's last payday.</source>
      <translation>The paydays here start on {first}. Balances as at {date} are taken to include those up to then, which are not added again. If they do not, give the date of your earlier system's last payday.</translation>
    </message>
    <message>
      <source>Employees has another IRD number for {name}, so this balance would not count as theirs.</source>
      <translation>Employees has another IRD number for {name}, so this balance would not count as theirs.</translation>
    </message>
    <message>
      <source>The paydays held here up to that date come to more than {name}'s balance, which should be all their pay since 1 April.</source>
      <translation>The paydays held here up to that date come to more than {name}'s balance, which should be all their pay since 1 April.</translation>
    </message>
    <message>
      <source>The file says that it runs to {stated}, not {date}.</source>
      <translation>The file says that it runs to {stated}, not {date}.</translation>
    </message>
    <message>
      <source>{n} person's balance as at {date} would be removed, as this file does not list them.</source>
      <translation>{n} person's balance as at {date} would be removed, as this file does not list them.</translation>
    </message>
    <message>
      <source>{n} people's balances as at {date} would be removed, as this file does not list them.</source>
      <translation>{n} people's balances as at {date} would be removed, as this file does not list them.</translation>
    </message>
    <message>
      <source>Nothing was stored.</source>
      <translation>Nothing was stored.</translation>
    </message>
  </context>
  <context>
    <name>workflows.joining.set_up</name>
    <message>
      <source>{n} person's pay is still set to “{frequency}”. Change it, and their hours, under Employees.</source>
      <translation>{n} person's pay is still set to “{frequency}”. Change it, and their hours, under Employees.</translation>
    </message>
    <message>
      <source>{n} people's pay is still set to “{frequency}”. Change it, and their hours, under Employees.</source>
      <translation>{n} people's pay is still set to “{frequency}”. Change it, and their hours, under Employees.</translation>
    </message>
    <message>
      <source>The last payday was {date}. Enter a later one.</source>
      <translation>The last payday was {date}. Enter a later one.</translation>
    </message>
    <message>
      <source>The last payday paid for work up to {date}, and this period does not start the day after. Check that no day is paid twice or missed.</source>
      <translation>The last payday paid for work up to {date}, and this period does not start the day after. Check that no day is paid twice or missed.</translation>
    </message>
    <message>
      <source>{name} is listed already with this IRD number. Change them under Employees.</source>
      <translation>{name} is listed already with this IRD number. Change them under Employees.</translation>
    </message>
  </context>
  <context>
    <name>workflows.joining.totals</name>
    <message>
      <source>{n} person has no opening balance.</source>
      <translation>{n} person has no opening balance.</translation>
    </message>
    <message>
      <source>{n} people have no opening balance.</source>
      <translation>{n} people have no opening balance.</translation>
    </message>
  </context>
  <context>
    <name>workflows.other_forms.by_hand</name>
    <message>
      <source>Nothing has been changed, so there is nothing to enter in myIR.</source>
      <translation>Nothing has been changed, so there is nothing to enter in myIR.</translation>
    </message>
    <message>
      <source>A file that changes or removes a line replaces all that IR holds for the month, and this month has other returns. Add a line that makes up the difference instead, or ask IR.</source>
      <translation>A file that changes or removes a line replaces all that IR holds for the month, and this month has other returns. Add a line that makes up the difference instead, or ask IR.</translation>
    </message>
  </context>
  <context>
    <name>workflows.other_forms.gst_and_aim</name>
    <message>
      <source>Started without asking IR. {why}</source>
      <translation>Started without asking IR. {why}</translation>
    </message>
    <message>
      <source>Fill in the end of the period first.</source>
      <translation>Fill in the end of the period first.</translation>
    </message>
    <message>
      <source>This period already has a return, number {id}.</source>
      <translation>This period already has a return, number {id}.</translation>
    </message>
    <message>
      <source>Asking IR about this period</source>
      <translation>Asking IR about this period</translation>
    </message>
    <message>
      <source>IR already has a return for this period. It has been copied here, to view or amend.</source>
      <translation>IR already has a return for this period. It has been copied here, to view or amend.</translation>
    </message>
  </context>
  <context>
    <name>workflows.other_forms.investment</name>
    <message>
      <source>There is already a return for {title}, number {id}. Edit or amend that one. Only a multi-filer may file a second.</source>
      <translation>There is already a return for {title}, number {id}. Edit or amend that one. Only a multi-filer may file a second.</translation>
    </message>
    <message>
      <source>Only an investment income draft of more than 5,000 lines needs splitting.</source>
      <translation>Only an investment income draft of more than 5,000 lines needs splitting.</translation>
    </message>
    <message>
      <source>IR may hold some of these lines already. Move the extra ones to a new return yourself.</source>
      <translation>IR may hold some of these lines already. Move the extra ones to a new return yourself.</translation>
    </message>
  </context>
  <context>
    <name>workflows.other_forms.obligations</name>
    <message>
      <source>Asking IR what is due</source>
      <translation>Asking IR what is due</translation>
    </message>
  </context>
  <context>
    <name>workflows.other_forms.prepop</name>
    <message>
      <source>IR has the NZBN {nzbn} under the IRD number {ird}, which is not {name}'s. Correct it in the employer's details.</source>
      <translation>IR has the NZBN {nzbn} under the IRD number {ird}, which is not {name}'s. Correct it in the employer's details.</translation>
    </message>
    <message>
      <source>Not sent: IR's previous statement has a liability of {liability}, so this instalment is {now}, not {before}. The draft now says so. Review it, and file it again.</source>
      <translation>Not sent: IR's previous statement has a liability of {liability}, so this instalment is {now}, not {before}. The draft now says so. Review it, and file it again.</translation>
    </message>
  </context>
  <context>
    <name>workflows.other_forms.previous_statement</name>
    <message>
      <source>IR does not show the statement for {day} yet, and this instalment depends on it. Try again later.</source>
      <translation>IR does not show the statement for {day} yet, and this instalment depends on it. Try again later.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.after_filing</name>
    <message>
      <source>Nothing to do.</source>
      <translation>Nothing to do.</translation>
    </message>
    <message>
      <source>Taken as done, since it was filed elsewhere or earlier.</source>
      <translation>Taken as done, since it was filed elsewhere or earlier.</translation>
    </message>
    <message>
      <source>Saved {when}.</source>
      <translation>Saved {when}.</translation>
    </message>
    <message>
      <source>Marked as done {when}.</source>
      <translation>Marked as done {when}.</translation>
    </message>
    <message>
      <source>Paid under the payday that this replaces.</source>
      <translation>Paid under the payday that this replaces.</translation>
    </message>
    <message>
      <source>Still owed: {names}.</source>
      <translation>Still owed: {names}.</translation>
    </message>
    <message>
      <source>{total} to {n} person.</source>
      <translation>{total} to {n} person.</translation>
    </message>
    <message>
      <source>{total} to {n} people.</source>
      <translation>{total} to {n} people.</translation>
    </message>
    <message>
      <source>Overpaid: {names}.</source>
      <translation>Overpaid: {names}.</translation>
    </message>
    <message>
      <source>Those that changed are marked as corrected.</source>
      <translation>Those that changed are marked as corrected.</translation>
    </message>
    <message>
      <source>{n} payslip.</source>
      <translation>{n} payslip.</translation>
    </message>
    <message>
      <source>{n} payslips, one PDF each.</source>
      <translation>{n} payslips, one PDF each.</translation>
    </message>
    <message>
      <source>Only the change: net wages {net}.</source>
      <translation>Only the change: net wages {net}.</translation>
    </message>
    <message>
      <source>For Xero, with net wages of {net}.</source>
      <translation>For Xero, with net wages of {net}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.new_paydays</name>
    <message>
      <source>There is no earlier payday to start from. Choose another way to start.</source>
      <translation>There is no earlier payday to start from. Choose another way to start.</translation>
    </message>
    <message>
      <source>{name} is left off, having been paid for this period in advance.</source>
      <translation>{name} is left off, having been paid for this period in advance.</translation>
    </message>
    <message>
      <source>Nobody's usual pay is due on that date. Check the date, or enter usual pay under Employees.</source>
      <translation>Nobody's usual pay is due on that date. Check the date, or enter usual pay under Employees.</translation>
    </message>
    <message>
      <source>Asking IR who works here</source>
      <translation>Asking IR who works here</translation>
    </message>
    <message>
      <source>IR lists nobody for this employer on that date. Choose another way to start.</source>
      <translation>IR lists nobody for this employer on that date. Choose another way to start.</translation>
    </message>
    <message>
      <source>IR lists {name} under the tax code {code}, which is not on their record. Check which is right.</source>
      <translation>IR lists {name} under the tax code {code}, which is not on their record. Check which is right.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.paying_ir</name>
    <message>
      <source>Enter the amount that was paid.</source>
      <translation>Enter the amount that was paid.</translation>
    </message>
    <message>
      <source>Nothing is owed for the period ending {day}. Check the period.</source>
      <translation>Nothing is owed for the period ending {day}. Check the period.</translation>
    </message>
    <message>
      <source>This employer has no payment number {id}.</source>
      <translation>This employer has no payment number {id}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.payouts</name>
    <message>
      <source>Number {id} is not a payday.</source>
      <translation>Number {id} is not a payday.</translation>
    </message>
    <message>
      <source>That has not been done, so there is nothing to take back.</source>
      <translation>That has not been done, so there is nothing to take back.</translation>
    </message>
    <message>
      <source>Mend this payday's {n} error first.</source>
      <translation>Mend this payday's {n} error first.</translation>
    </message>
    <message>
      <source>Mend this payday's {n} errors first.</source>
      <translation>Mend this payday's {n} errors first.</translation>
    </message>
    <message>
      <source>This payday has {n} query to answer.</source>
      <translation>This payday has {n} query to answer.</translation>
    </message>
    <message>
      <source>This payday has {n} queries to answer.</source>
      <translation>This payday has {n} queries to answer.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.payslips</name>
    <message>
      <source>Only a payday has payslips.</source>
      <translation>Only a payday has payslips.</translation>
    </message>
    <message>
      <source>Nobody is paid on this payday, so it has no payslips.</source>
      <translation>Nobody is paid on this payday, so it has no payslips.</translation>
    </message>
    <message>
      <source>Mend this before making payslips. {place}: {why}</source>
      <translation>Mend this before making payslips. {place}: {why}</translation>
    </message>
    <message>
      <source>The year to date is this pay and the paydays filed since {day}.</source>
      <translation>The year to date is this pay and the paydays filed since {day}.</translation>
    </message>
    <message>
      <source>Making the payslips</source>
      <translation>Making the payslips</translation>
    </message>
    <message>
      <source>Payslip</source>
      <translation>Payslip</translation>
    </message>
    <message>
      <source>Corrected payslip</source>
      <translation>Corrected payslip</translation>
    </message>
    <message>
      <source>{name} (corrected)</source>
      <translation>{name} (corrected)</translation>
    </message>
    <message>
      <source>Payslips, {title}, {name}</source>
      <translation>Payslips, {title}, {name}</translation>
    </message>
    <message>
      <source>This replaces an earlier payslip</source>
      <translation>This replaces an earlier payslip</translation>
    </message>
    <message>
      <source>Net pay before the correction</source>
      <translation>Net pay before the correction</translation>
    </message>
    <message>
      <source>Net pay now</source>
      <translation>Net pay now</translation>
    </message>
    <message>
      <source>Earnings</source>
      <translation>Earnings</translation>
    </message>
    <message>
      <source>Added or taken after tax</source>
      <translation>Added or taken after tax</translation>
    </message>
    <message>
      <source>{amount}, in the gross</source>
      <translation>{amount}, in the gross</translation>
    </message>
    <message>
      <source>Pay and deductions</source>
      <translation>Pay and deductions</translation>
    </message>
    <message>
      <source>Also provided by the employer</source>
      <translation>Also provided by the employer</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.rates</name>
    <message>
      <source>The tax rates here end on {last}. Before a payday in April, add next year's rates in Settings or install a newer version.</source>
      <translation>The tax rates here end on {last}. Before a payday in April, add next year's rates in Settings or install a newer version.</translation>
    </message>
    <message>
      <source>There are no tax rates for this tax year, so nothing is calculated or checked. Add them in Settings, or install a newer version.</source>
      <translation>There are no tax rates for this tax year, so nothing is calculated or checked. Add them in Settings, or install a newer version.</translation>
    </message>
    <message>
      <source>{file} was not added. {why}</source>
      <translation>{file} was not added. {why}</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.shared_period</name>
    <message>
      <source>{period}, and others</source>
      <translation>{period}, and others</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.statements</name>
    <message>
      <source>More than one person answers to “{text}”. Give the IRD number.</source>
      <translation>More than one person answers to “{text}”. Give the IRD number.</translation>
    </message>
    <message>
      <source>No pay has been filed for “{text}” from {year}.</source>
      <translation>No pay has been filed for “{text}” from {year}.</translation>
    </message>
    <message>
      <source>Paid earlier</source>
      <translation>Paid earlier</translation>
    </message>
    <message>
      <source>Each payday is as filed with IR, after any corrections.</source>
      <translation>Each payday is as filed with IR, after any corrections.</translation>
    </message>
    <message>
      <source>It gives no hours.</source>
      <translation>It gives no hours.</translation>
    </message>
    <message>
      <source>Statement of earnings, {name}, {year}</source>
      <translation>Statement of earnings, {name}, {year}</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.updating</name>
    <message>
      <source>{name} is not on the list of employees. Add them first.</source>
      <translation>{name} is not on the list of employees. Add them first.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.usual_items</name>
    <message>
      <source>Add {name} under Employees first, where their usual pay is kept.</source>
      <translation>Add {name} under Employees first, where their usual pay is kept.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.wage_journals</name>
    <message>
      <source>This journal was saved or entered before. Import it only once.</source>
      <translation>This journal was saved or entered before. Import it only once.</translation>
    </message>
    <message>
      <source>It holds only what has changed since the last journal.</source>
      <translation>It holds only what has changed since the last journal.</translation>
    </message>
    <message>
      <source>Nobody is paid on this payday, so it has no journal.</source>
      <translation>Nobody is paid on this payday, so it has no journal.</translation>
    </message>
    <message>
      <source>{title}, reversed</source>
      <translation>{title}, reversed</translation>
    </message>
    <message>
      <source>{title}, correction {n}</source>
      <translation>{title}, correction {n}</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.wages</name>
    <message>
      <source>Two people on this payday cannot be told apart.</source>
      <translation>Two people on this payday cannot be told apart.</translation>
    </message>
    <message>
      <source>They are not under Employees.</source>
      <translation>They are not under Employees.</translation>
    </message>
    <message>
      <source>No bank account.</source>
      <translation>No bank account.</translation>
    </message>
    <message>
      <source>{names} and {n} other</source>
      <translation>{names} and {n} other</translation>
    </message>
    <message>
      <source>{names} and {n} others</source>
      <translation>{names} and {n} others</translation>
    </message>
    <message>
      <source>Not paid, as their net pay is negative: {names}.</source>
      <translation>Not paid, as their net pay is negative: {names}.</translation>
    </message>
    <message>
      <source>This payday was filed before wages were recorded here, so staff are taken to have been paid. Go on only if they have not been.</source>
      <translation>This payday was filed before wages were recorded here, so staff are taken to have been paid. Go on only if they have not been.</translation>
    </message>
    <message>
      <source>These wages were marked as paid on {when}. Go on only if they were not.</source>
      <translation>These wages were marked as paid on {when}. Go on only if they were not.</translation>
    </message>
    <message>
      <source>A wages file was saved on {when}. If the bank gets both, staff are paid twice. Go on only if the bank has not taken that one.</source>
      <translation>A wages file was saved on {when}. If the bank gets both, staff are paid twice. Go on only if the bank has not taken that one.</translation>
    </message>
    <message>
      <source>Left out of the file, with no bank account to pay: {names}.</source>
      <translation>Left out of the file, with no bank account to pay: {names}.</translation>
    </message>
    <message>
      <source>Overpaid, which a wages file cannot take back: {names}.</source>
      <translation>Overpaid, which a wages file cannot take back: {names}.</translation>
    </message>
    <message>
      <source>Someone who was paid is no longer on this payday. Check that they are not on it by another name.</source>
      <translation>Someone who was paid is no longer on this payday. Check that they are not on it by another name.</translation>
    </message>
    <message>
      <source>Already paid for {day}, which has since been reversed or deleted: {names}. Go on only if this is other pay.</source>
      <translation>Already paid for {day}, which has since been reversed or deleted: {names}. Go on only if this is other pay.</translation>
    </message>
    <message>
      <source>A backup was restored on {when}, and knows nothing of wages paid after it was made. Look at your bank, and go on only if these have not been paid.</source>
      <translation>A backup was restored on {when}, and knows nothing of wages paid after it was made. Look at your bank, and go on only if these have not been paid.</translation>
    </message>
    <message>
      <source>This payday has been moved. Pay staff from {title}.</source>
      <translation>This payday has been moved. Pay staff from {title}.</translation>
    </message>
    <message>
      <source>Checking bank accounts</source>
      <translation>Checking bank accounts</translation>
    </message>
    <message>
      <source>This payday has been corrected, and no wages are recorded for it. Go on only if nobody has been paid yet.</source>
      <translation>This payday has been corrected, and no wages are recorded for it. Go on only if nobody has been paid yet.</translation>
    </message>
    <message>
      <source>This employer was handed over to another computer. Pay its staff from there.</source>
      <translation>This employer was handed over to another computer. Pay its staff from there.</translation>
    </message>
    <message>
      <source>Add the bank and the account that wages are paid from to the employer's details.</source>
      <translation>Add the bank and the account that wages are paid from to the employer's details.</translation>
    </message>
    <message>
      <source>There is nobody for a wages file to pay.</source>
      <translation>There is nobody for a wages file to pay.</translation>
    </message>
    <message>
      <source>That is only for a corrected payday with no wages recorded.</source>
      <translation>That is only for a corrected payday with no wages recorded.</translation>
    </message>
  </context>
  <context>
    <name>workflows.privacy.erasing</name>
    <message>
      <source>{n} person has not been paid since, but has no finish date, and stays until you give one.</source>
      <translation>{n} person has not been paid since, but has no finish date, and stays until you give one.</translation>
    </message>
    <message>
      <source>{n} people have not been paid since, but have no finish date, and stay until you give one.</source>
      <translation>{n} people have not been paid since, but have no finish date, and stay until you give one.</translation>
    </message>
    <message>
      <source>The records are erased, but traces of them may be left in the file. Erase again.</source>
      <translation>The records are erased, but traces of them may be left in the file. Erase again.</translation>
    </message>
  </context>
  <context>
    <name>workflows.privacy.password</name>
    <message>
      <source>Use at least {count} characters. A few words are best.</source>
      <translation>Use at least {count} characters. A few words are best.</translation>
    </message>
    <message>
      <source>If you lose both the password and the recovery key, nobody can open the data or its backups: not Inland Revenue, and not the makers of this app.</source>
      <translation>If you lose both the password and the recovery key, nobody can open the data or its backups: not Inland Revenue, and not the makers of this app.</translation>
    </message>
    <message>
      <source>This data has no password.</source>
      <translation>This data has no password.</translation>
    </message>
    <message>
      <source>This data already has a password.</source>
      <translation>This data already has a password.</translation>
    </message>
    <message>
      <source>Encrypting the data</source>
      <translation>Encrypting the data</translation>
    </message>
    <message>
      <source>Decrypting the data</source>
      <translation>Decrypting the data</translation>
    </message>
    <message>
      <source>The recovery key opened this data. Choose a new password first.</source>
      <translation>The recovery key opened this data. Choose a new password first.</translation>
    </message>
    <message>
      <source>The password could not be remembered: this computer's keyring is locked or missing.</source>
      <translation>The password could not be remembered: this computer's keyring is locked or missing.</translation>
    </message>
    <message>
      <source>The password could not be forgotten: this computer's keyring is locked or missing.</source>
      <translation>The password could not be forgotten: this computer's keyring is locked or missing.</translation>
    </message>
  </context>
  <context>
    <name>workflows.privacy.unlocking</name>
    <message>
      <source>This data has a password. Give it in PAYDAY_PASSWORD.</source>
      <translation>This data has a password. Give it in PAYDAY_PASSWORD.</translation>
    </message>
  </context>
  <context>
    <name>workflows.reporting.reports</name>
    <message>
      <source>{name}, IRD number {ird}</source>
      <translation>{name}, IRD number {ird}</translation>
    </message>
    <message>
      <source>Made by Payday Desktop on {when}</source>
      <translation>Made by Payday Desktop on {when}</translation>
    </message>
    <message>
      <source>Practice only: nothing here has been filed with Inland Revenue.</source>
      <translation>Practice only: nothing here has been filed with Inland Revenue.</translation>
    </message>
    <message>
      <source>This employer files at {address}, which is not IR's usual gateway.</source>
      <translation>This employer files at {address}, which is not IR's usual gateway.</translation>
    </message>
    <message>
      <source>{n} payday is left out until it is filed.</source>
      <translation>{n} payday is left out until it is filed.</translation>
    </message>
    <message>
      <source>{n} paydays are left out until they are filed.</source>
      <translation>{n} paydays are left out until they are filed.</translation>
    </message>
    <message>
      <source>Pay Inland Revenue at {account}, with the particulars {particulars} and the period's code.</source>
      <translation>Pay Inland Revenue at {account}, with the particulars {particulars} and the period's code.</translation>
    </message>
    <message>
      <source>What is not filed yet is owed as well, by the same date.</source>
      <translation>What is not filed yet is owed as well, by the same date.</translation>
    </message>
    <message>
      <source>Only payments recorded here are counted, and no penalties or interest. myIR shows the balance.</source>
      <translation>Only payments recorded here are counted, and no penalties or interest. myIR shows the balance.</translation>
    </message>
    <message>
      <source>Year-to-date earnings</source>
      <translation>Year-to-date earnings</translation>
    </message>
    <message>
      <source>Deductions for IR</source>
      <translation>Deductions for IR</translation>
    </message>
    <message>
      <source>Month</source>
      <translation>Month</translation>
    </message>
    <message>
      <source>Gross and deductions by month</source>
      <translation>Gross and deductions by month</translation>
    </message>
    <message>
      <source>This report is not a table, so it can only be saved as a PDF.</source>
      <translation>This report is not a table, so it can only be saved as a PDF.</translation>
    </message>
  </context>
  <context>
    <name>workflows.reporting.return_reports</name>
    <message>
      <source>This has not been filed, so it has no receipt yet.</source>
      <translation>This has not been filed, so it has no receipt yet.</translation>
    </message>
    <message>
      <source>Status in IR's words</source>
      <translation>Status in IR's words</translation>
    </message>
    <message>
      <source>By</source>
      <translation>By</translation>
    </message>
    <message>
      <source>Through</source>
      <translation>Through</translation>
    </message>
    <message>
      <source>Filing receipt</source>
      <translation>Filing receipt</translation>
    </message>
    <message>
      <source>Receipt, {title}, {name}</source>
      <translation>Receipt, {title}, {name}</translation>
    </message>
    <message>
      <source>{status}, checked {when}</source>
      <translation>{status}, checked {when}</translation>
    </message>
    <message>
      <source>Recorded here</source>
      <translation>Recorded here</translation>
    </message>
    <message>
      <source>An earlier system</source>
      <translation>An earlier system</translation>
    </message>
    <message>
      <source>A file uploaded in myIR</source>
      <translation>A file uploaded in myIR</translation>
    </message>
    <message>
      <source>Copied from what IR holds</source>
      <translation>Copied from what IR holds</translation>
    </message>
    <message>
      <source>Corrected here, not sent</source>
      <translation>Corrected here, not sent</translation>
    </message>
    <message>
      <source>This return was reversed, so it counts for nothing.</source>
      <translation>This return was reversed, so it counts for nothing.</translation>
    </message>
    <message>
      <source>Not filed ({status})</source>
      <translation>Not filed ({status})</translation>
    </message>
  </context>
  <context>
    <name>workflows.reporting.today</name>
    <message>
      <source>This tax year's PAYE and ESCT have reached {amount}. Unless last year's were less than that, IR expects payment twice a month. Tick that in the employer's details to see the right dates.</source>
      <translation>This tax year's PAYE and ESCT have reached {amount}. Unless last year's were less than that, IR expects payment twice a month. Tick that in the employer's details to see the right dates.</translation>
    </message>
    <message>
      <source>Last tax year's PAYE and ESCT came to {amount}, so IR expects payment twice a month. Tick that in the employer's details to see the right dates.</source>
      <translation>Last tax year's PAYE and ESCT came to {amount}, so IR expects payment twice a month. Tick that in the employer's details to see the right dates.</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.employee_channel</name>
    <message>
      <source>It was changed while being sent. Send it again.</source>
      <translation>It was changed while being sent. Send it again.</translation>
    </message>
    <message>
      <source>IR's answer shows that the first attempt arrived.</source>
      <translation>IR's answer shows that the first attempt arrived.</translation>
    </message>
    <message>
      <source>IR did not receive it.</source>
      <translation>IR did not receive it.</translation>
    </message>
    <message>
      <source>IR is still setting this employee up. Send again shortly.</source>
      <translation>IR is still setting this employee up. Send again shortly.</translation>
    </message>
    <message>
      <source>Settled by a later attempt.</source>
      <translation>Settled by a later attempt.</translation>
    </message>
    <message>
      <source>IR's list of employees shows that it arrived.</source>
      <translation>IR's list of employees shows that it arrived.</translation>
    </message>
    <message>
      <source>IR may still be processing it. Send again in five minutes.</source>
      <translation>IR may still be processing it. Send again in five minutes.</translation>
    </message>
    <message>
      <source>IR's list of employees does not show it, so it will go again.</source>
      <translation>IR's list of employees does not show it, so it will go again.</translation>
    </message>
    <message>
      <source>A bureau may not read IR's list. The next sending will find out.</source>
      <translation>A bureau may not read IR's list. The next sending will find out.</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.employee_comparison</name>
    <message>
      <source>IR does not show its list of employees to a payroll bureau. Look in myIR instead.</source>
      <translation>IR does not show its list of employees to a payroll bureau. Look in myIR instead.</translation>
    </message>
    <message>
      <source>Fetching IR's list of employees</source>
      <translation>Fetching IR's list of employees</translation>
    </message>
    <message>
      <source>{name} has changed since the comparison. Compare again.</source>
      <translation>{name} has changed since the comparison. Compare again.</translation>
    </message>
    <message>
      <source>Copying from IR</source>
      <translation>Copying from IR</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.employee_myir</name>
    <message>
      <source>A file cannot withdraw a record. Remove it in myIR, then mark it as told to IR.</source>
      <translation>A file cannot withdraw a record. Remove it in myIR, then mark it as told to IR.</translation>
    </message>
    <message>
      <source>Their earlier job has no start date here. End it in myIR instead.</source>
      <translation>Their earlier job has no start date here. End it in myIR instead.</translation>
    </message>
    <message>
      <source>No employee changes are ready for myIR.</source>
      <translation>No employee changes are ready for myIR.</translation>
    </message>
    <message>
      <source>No file of employee details is waiting to be uploaded.</source>
      <translation>No file of employee details is waiting to be uploaded.</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.employee_sync</name>
    <message>
      <source>Not sent. {why}</source>
      <translation>Not sent. {why}</translation>
    </message>
    <message>
      <source>IR is not answering, so the remaining employees were not sent.</source>
      <translation>IR is not answering, so the remaining employees were not sent.</translation>
    </message>
    <message>
      <source>IR has not confirmed this. It will be checked before anything more goes. {why}</source>
      <translation>IR has not confirmed this. It will be checked before anything more goes. {why}</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.employees</name>
    <message>
      <source>{name} has this employee number too. Give each their own.</source>
      <translation>{name} has this employee number too. Give each their own.</translation>
    </message>
    <message>
      <source>{name} has no finish date, so cannot be rehired.</source>
      <translation>{name} has no finish date, so cannot be rehired.</translation>
    </message>
    <message>
      <source>IR has not been told of the job that {name} finished on {day}. Send that first.</source>
      <translation>IR has not been told of the job that {name} finished on {day}. Send that first.</translation>
    </message>
    <message>
      <source>IR has yet to confirm a change for {name}. Settle that first.</source>
      <translation>IR has yet to confirm a change for {name}. Settle that first.</translation>
    </message>
    <message>
      <source>{name} is already a starter, or IR has them.</source>
      <translation>{name} is already a starter, or IR has them.</translation>
    </message>
    <message>
      <source>This record came from a backup or another computer, and IR may have been told more since. Check it in myIR before sending.</source>
      <translation>This record came from a backup or another computer, and IR may have been told more since. Check it in myIR before sending.</translation>
    </message>
    <message>
      <source>Sending replaces IR's whole record, and IR may hold details that are not here.</source>
      <translation>Sending replaces IR's whole record, and IR may hold details that are not here.</translation>
    </message>
    <message>
      <source>These would be erased: {fields}.</source>
      <translation>These would be erased: {fields}.</translation>
    </message>
    <message>
      <source>Check too that IR does not already have their KiwiSaver form.</source>
      <translation>Check too that IR does not already have their KiwiSaver form.</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.notice_preview</name>
    <message>
      <source>An example pay on {day}</source>
      <translation>An example pay on {day}</translation>
    </message>
    <message>
      <source>Their pay on {day}</source>
      <translation>Their pay on {day}</translation>
    </message>
    <message>
      <source>To be typed</source>
      <translation>To be typed</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.notices</name>
    <message>
      <source>That date is in the future. Choose today or earlier.</source>
      <translation>That date is in the future. Choose today or earlier.</translation>
    </message>
    <message>
      <source>This person is not on the list of employees, or is on it twice. Mend the list first.</source>
      <translation>This person is not on the list of employees, or is on it twice. Mend the list first.</translation>
    </message>
    <message>
      <source>Check their deductions on each payday filed since, and amend any that is wrong: {days}.</source>
      <translation>Check their deductions on each payday filed since, and amend any that is wrong: {days}.</translation>
    </message>
    <message>
      <source>That notice is for another employer.</source>
      <translation>That notice is for another employer.</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.spellings</name>
    <message>
      <source>myIR's file holds only Latin letters, so it needs the Latin spelling of: {names}. Give each with “payday spell NAME SPELLING”.</source>
      <translation>myIR's file holds only Latin letters, so it needs the Latin spelling of: {names}. Give each with “payday spell NAME SPELLING”.</translation>
    </message>
    <message>
      <source>myIR can take “{name}” without another spelling.</source>
      <translation>myIR can take “{name}” without another spelling.</translation>
    </message>
    <message>
      <source>Spell “{name}” with the letters A to Z.</source>
      <translation>Spell “{name}” with the letters A to Z.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.answering</name>
    <message>
      <source>Held by {n} query. Mend it, or answer it in the review. {first}</source>
      <translation>Held by {n} query. Mend it, or answer it in the review. {first}</translation>
    </message>
    <message>
      <source>Held by {n} queries. Mend them, or answer them in the review. The first: {first}</source>
      <translation>Held by {n} queries. Mend them, or answer them in the review. The first: {first}</translation>
    </message>
    <message>
      <source>Not sent: {why}</source>
      <translation>Not sent: {why}</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.before_sending</name>
    <message>
      <source>IR is still processing this return. The correction is queued, and goes when IR is ready.</source>
      <translation>IR is still processing this return. The correction is queued, and goes when IR is ready.</translation>
    </message>
    <message>
      <source>Not sent: IR may already have this, and can take a day to say. Try again later, or look in myIR and record what it shows. {why}</source>
      <translation>Not sent: IR may already have this, and can take a day to say. Try again later, or look in myIR and record what it shows. {why}</translation>
    </message>
    <message>
      <source>IR already has a return for this date with the same people and amounts, or nearly. Filing this one too counts them twice. If this corrects that one, amend it instead.</source>
      <translation>IR already has a return for this date with the same people and amounts, or nearly. Filing this one too counts them twice. If this corrects that one, amend it instead.</translation>
    </message>
    <message>
      <source>Another return for this date may be at IR, which has not shown it yet. Look in myIR before filing this one.</source>
      <translation>Another return for this date may be at IR, which has not shown it yet. Look in myIR before filing this one.</translation>
    </message>
    <message>
      <source>The app could not check whether IR has this pay already. Try again later, or look in myIR. {why}</source>
      <translation>The app could not check whether IR has this pay already. Try again later, or look in myIR. {why}</translation>
    </message>
    <message>
      <source>Not sent: IR does not show the return that this corrects. Look for it in myIR.</source>
      <translation>Not sent: IR does not show the return that this corrects. Look for it in myIR.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.compare_with_ir</name>
    <message>
      <source>This has not been filed, so IR has nothing to show.</source>
      <translation>This has not been filed, so IR has nothing to show.</translation>
    </message>
    <message>
      <source>Fetching the return from IR</source>
      <translation>Fetching the return from IR</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.corrections</name>
    <message>
      <source>This has not been filed, so edit or delete the draft instead.</source>
      <translation>This has not been filed, so edit or delete the draft instead.</translation>
    </message>
    <message>
      <source>This return was reversed. File a new one instead.</source>
      <translation>This return was reversed. File a new one instead.</translation>
    </message>
    <message>
      <source>That file is for another date. To move a payday, reverse it and file it again.</source>
      <translation>That file is for another date. To move a payday, reverse it and file it again.</translation>
    </message>
    <message>
      <source>This kind of return cannot be reversed. Amend it instead.</source>
      <translation>This kind of return cannot be reversed. Amend it instead.</translation>
    </message>
    <message>
      <source>IR holds no pay under this return, so there is nothing to reverse.</source>
      <translation>IR holds no pay under this return, so there is nothing to reverse.</translation>
    </message>
    <message>
      <source>That is the date it was filed under. Enter the right one.</source>
      <translation>That is the date it was filed under. Enter the right one.</translation>
    </message>
    <message>
      <source>Nothing was changed, because IR would refuse the new payday. {why}</source>
      <translation>Nothing was changed, because IR would refuse the new payday. {why}</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.drafts</name>
    <message>
      <source>A filed return's date cannot be amended. Use “Wrong payday”, or reverse it.</source>
      <translation>A filed return's date cannot be amended. Use “Wrong payday”, or reverse it.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.filing</name>
    <message>
      <source>Waiting for IR to finish processing the return</source>
      <translation>Waiting for IR to finish processing the return</translation>
    </message>
    <message>
      <source>Not sent: {n} error needs mending first.</source>
      <translation>Not sent: {n} error needs mending first.</translation>
    </message>
    <message>
      <source>Not sent: {n} errors need mending first.</source>
      <translation>Not sent: {n} errors need mending first.</translation>
    </message>
    <message>
      <source>Not sent: review this correction and give IR a reason.</source>
      <translation>Not sent: review this correction and give IR a reason.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.myir_upload</name>
    <message>
      <source>{who} recorded that IR has it.</source>
      <translation>{who} recorded that IR has it.</translation>
    </message>
    <message>
      <source>{who} recorded that IR does not have it.</source>
      <translation>{who} recorded that IR does not have it.</translation>
    </message>
    <message>
      <source>Not exported: {n} error needs mending first.</source>
      <translation>Not exported: {n} error needs mending first.</translation>
    </message>
    <message>
      <source>Not exported: {n} errors need mending first.</source>
      <translation>Not exported: {n} errors need mending first.</translation>
    </message>
    <message>
      <source>IR may already have this return. Look in myIR, and export it only if it is not there.</source>
      <translation>IR may already have this return. Look in myIR, and export it only if it is not there.</translation>
    </message>
    <message>
      <source>IR has a return for this date that is not in your records. Look in myIR, and export this only if it is other pay.</source>
      <translation>IR has a return for this date that is not in your records. Look in myIR, and export this only if it is other pay.</translation>
    </message>
    <message>
      <source>IR's figures are not the ones that this corrects. Look in myIR before you export it.</source>
      <translation>IR's figures are not the ones that this corrects. Look in myIR before you export it.</translation>
    </message>
    <message>
      <source>This kind of return goes to myIR as a file. Export it.</source>
      <translation>This kind of return goes to myIR as a file. Export it.</translation>
    </message>
    <message>
      <source>There is no doubt about this return, so there is nothing to record.</source>
      <translation>There is no doubt about this return, so there is nothing to record.</translation>
    </message>
    <message>
      <source>Write a note of what myIR shows. It is kept in the history.</source>
      <translation>Write a note of what myIR shows. It is kept in the history.</translation>
    </message>
    <message>
      <source>IR has shown this under key {key}, so the upload was taken. Amend or reverse it instead.</source>
      <translation>IR has shown this under key {key}, so the upload was taken. Amend or reverse it instead.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.outbox</name>
    <message>
      <source>The app stopped while this was being sent.</source>
      <translation>The app stopped while this was being sent.</translation>
    </message>
    <message>
      <source>Sending {title}</source>
      <translation>Sending {title}</translation>
    </message>
    <message>
      <source>Asking IR about {title}</source>
      <translation>Asking IR about {title}</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.own_corrections</name>
    <message>
      <source>This is not a correction of untaxed items alone. Review it again.</source>
      <translation>This is not a correction of untaxed items alone. Review it again.</translation>
    </message>
    <message>
      <source>Not saved: {why}</source>
      <translation>Not saved: {why}</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.reconcile</name>
    <message>
      <source>IR holds a different version of this return, now copied here. Your version is kept as a correction: review it, or discard it.</source>
      <translation>IR holds a different version of this return, now copied here. Your version is kept as a correction: review it, or discard it.</translation>
    </message>
    <message>
      <source>Checking the restored data with IR</source>
      <translation>Checking the restored data with IR</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.refreshing</name>
    <message>
      <source>Fetching statuses</source>
      <translation>Fetching statuses</translation>
    </message>
    <message>
      <source>Comparing your records with IR's</source>
      <translation>Comparing your records with IR's</translation>
    </message>
    <message>
      <source>{form} {day} could not be compared with IR. {why}</source>
      <translation>{form} {day} could not be compared with IR. {why}</translation>
    </message>
    <message>
      <source>IR shows no return that matches this one yet. Check that it appears in myIR.</source>
      <translation>IR shows no return that matches this one yet. Check that it appears in myIR.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.remedies</name>
    <message>
      <source>That difference with IR is no longer there, so nothing was changed.</source>
      <translation>That difference with IR is no longer there, so nothing was changed.</translation>
    </message>
    <message>
      <source>That is not the remedy for this. {what}</source>
      <translation>That is not the remedy for this. {what}</translation>
    </message>
    <message>
      <source>{key} is not one of the two keys. {what}</source>
      <translation>{key} is not one of the two keys. {what}</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.repeats</name>
    <message>
      <source>Once corrected, this has the same people and amounts as another return for this date, or nearly. That counts them twice. Check that this is the return to correct.</source>
      <translation>Once corrected, this has the same people and amounts as another return for this date, or nearly. That counts them twice. Check that this is the return to correct.</translation>
    </message>
    <message>
      <source>Another return for this date has the same people and amounts, or nearly. Filing both counts them twice. If this corrects that one, amend it instead.</source>
      <translation>Another return for this date has the same people and amounts, or nearly. Filing both counts them twice. If this corrects that one, amend it instead.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.return_channel</name>
    <message>
      <source>Amendment of {title}</source>
      <translation>Amendment of {title}</translation>
    </message>
    <message>
      <source>Reversal of {title}</source>
      <translation>Reversal of {title}</translation>
    </message>
    <message>
      <source>IR takes the same correction only once in an hour. Word “What changed” differently, or send it later.</source>
      <translation>IR takes the same correction only once in an hour. Word “What changed” differently, or send it later.</translation>
    </message>
    <message>
      <source>IR already had this, and has not taken it a second time.</source>
      <translation>IR already had this, and has not taken it a second time.</translation>
    </message>
    <message>
      <source>IR does not show it yet. That can take a day, so IR may still have it.</source>
      <translation>IR does not show it yet. That can take a day, so IR may still have it.</translation>
    </message>
    <message>
      <source>IR says it received this, but does not show it yet.</source>
      <translation>IR says it received this, but does not show it yet.</translation>
    </message>
    <message>
      <source>A day on, IR shows no sign of this, so it can be filed again.</source>
      <translation>A day on, IR shows no sign of this, so it can be filed again.</translation>
    </message>
    <message>
      <source>Settled with the later sending of the same request.</source>
      <translation>Settled with the later sending of the same request.</translation>
    </message>
    <message>
      <source>This had not arrived: IR took it when it was sent again.</source>
      <translation>This had not arrived: IR took it when it was sent again.</translation>
    </message>
    <message>
      <source>IR has a different version of this return.</source>
      <translation>IR has a different version of this return.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.returns</name>
    <message>
      <source>This takes the place of {title}. First find out whether IR has that one's reversal.</source>
      <translation>This takes the place of {title}. First find out whether IR has that one's reversal.</translation>
    </message>
    <message>
      <source>The same pay has gone as {title}, so this one must still be reversed.</source>
      <translation>The same pay has gone as {title}, so this one must still be reversed.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.returns_at_ir</name>
    <message>
      <source>IR lists a return for that date but will not show it yet.</source>
      <translation>IR lists a return for that date but will not show it yet.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.review</name>
    <message>
      <source>Nothing has been changed in {title}, so there is nothing to send.</source>
      <translation>Nothing has been changed in {title}, so there is nothing to send.</translation>
    </message>
    <message>
      <source>This was exported for myIR. Say that it was not uploaded before filing it another way.</source>
      <translation>This was exported for myIR. Say that it was not uploaded before filing it another way.</translation>
    </message>
    <message>
      <source>This is already filed. To change it, amend it.</source>
      <translation>This is already filed. To change it, amend it.</translation>
    </message>
    <message>
      <source>IR may already have this. Check with IR first.</source>
      <translation>IR may already have this. Check with IR first.</translation>
    </message>
    <message>
      <source>This return was reversed. Discard the correction, and file a new return instead.</source>
      <translation>This return was reversed. Discard the correction, and file a new return instead.</translation>
    </message>
    <message>
      <source>IR has not said yet whether it has another return for these people and this date. This one waits until that is settled.</source>
      <translation>IR has not said yet whether it has another return for these people and this date. This one waits until that is settled.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.sending_lock</name>
    <message>
      <source>Waiting for another Payday Desktop to finish sending</source>
      <translation>Waiting for another Payday Desktop to finish sending</translation>
    </message>
  </context>
</TS>
